package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.draft.Link;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Alphabet;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Compares a reading with the truth, as its writer would. */
final class Faults {
    private static final Set<Symbol.Role> COVERING =
            EnumSet.of(Symbol.Role.OVER, Symbol.Role.UNDER, Symbol.Role.ROOT, Symbol.Role.BOX);

    private final Alphabet alphabet;
    private final List<Layout> read;
    private final Map<List<Integer>, Link> readLinks = new HashMap<>();

    private Faults(Alphabet alphabet, Layout reading) {
        this.alphabet = alphabet;
        read = Layouts.inked(reading);
        Link.all(reading).forEach(link -> readLinks.putIfAbsent(link.child().strokes(), link));
    }

    /** Those of grouping, then of names, then of what is covered, then of place; each in reading order. */
    static List<Fault> of(Sample sample, Sheet sheet) {
        if (sheet.layout().isEmpty()) {
            return List.of();
        }
        Layout reading = Layouts.withoutSpaces(sheet.layout().get());
        Faults faults = new Faults(sample.alphabet(), reading);
        // Once ink has been erased or cut, the truth's numbers no longer name its strokes.
        if (sample.isSegmented()
                && sample.ink().strokes().size()
                        == sheet.draft().ink().strokes().size()) {
            return faults.against(sample.truth());
        }
        InkedTruth truth = InkedTruth.of(sample.worded(), sheet, faults::name);
        return Stream.concat(truth.faults().stream(), faults.against(truth.layout()).stream())
                .toList();
    }

    /** The letters of a word or function, or else the symbol's usual name. */
    static String spelling(String symbol) {
        Atom atom = Atom.of(Handwritten.symbol(symbol));
        return atom.isWord()
                ? atom.letters()
                : Vocabulary.isFunction(symbol) ? symbol.substring(1) : Canonical.name(atom.symbol());
    }

    private String name(String symbol) {
        return spelling(alphabet.classOf(symbol));
    }

    private List<Fault> against(Layout truth) {
        List<Fault> groups = new ArrayList<>();
        List<Fault> names = new ArrayList<>();
        List<Fault> covers = new ArrayList<>();
        List<Fault> places = new ArrayList<>();
        Map<Layout, Link> links = new IdentityHashMap<>();
        Link.all(truth).forEach(link -> links.put(link.child(), link));
        Set<Integer> nearCover = new HashSet<>();
        for (Layout meant : Layouts.inked(truth)) {
            List<Layout> touched = read.stream()
                    .filter(symbol -> !Collections.disjoint(symbol.strokes(), meant.strokes()))
                    .toList();
            boolean grouped = Layouts.strokesOf(touched).equals(meant.strokes());
            if (!grouped || !spells(touched, meant)) {
                (grouped && touched.size() == 1 ? names : groups)
                        .add(new Fault.Misread(meant.strokes(), meant.symbol()));
                names.addAll(grouped ? letters(touched, meant) : List.of());
            }
            if (grouped) {
                Layout seen = touched.get(0);
                cover(meant, seen).ifPresent(fault -> {
                    covers.add(fault);
                    nearCover.addAll(covered(meant));
                    nearCover.addAll(covered(seen));
                });
                Optional.ofNullable(links.get(meant))
                        .filter(link -> !nearCover.containsAll(meant.strokes()))
                        .flatMap(link -> place(link, seen, links))
                        .ifPresent(places::add);
            }
        }
        return Stream.of(groups, names, covers, places).flatMap(List::stream).toList();
    }

    /** A function or a word looks right in letters too, if they stand in a row. */
    private boolean spells(List<Layout> symbols, Layout meant) {
        String letters = symbols.stream().map(symbol -> name(symbol.symbol())).collect(Collectors.joining());
        return letters.equals(name(meant.symbol())) && isRow(symbols)
                || isRow(symbols)
                        && Match.same(
                                Layout.of(meant.symbol()),
                                Layout.row(symbols.stream()
                                        .map(it -> Layout.of(it.symbol()))
                                        .toList()));
    }

    private boolean isRow(List<Layout> symbols) {
        return IntStream.range(1, symbols.size())
                .allMatch(i -> symbols.get(i - 1)
                        .child(Relation.RIGHT)
                        .map(Layout::strokes)
                        .equals(Optional.of(symbols.get(i).strokes())));
    }

    /** Where a word is read as so many letters, they can be mended one by one. */
    private List<Fault> letters(List<Layout> symbols, Layout meant) {
        String word = spelling(meant.symbol());
        return symbols.size() > 1 && symbols.size() == word.length() && !word.startsWith("\\") && isRow(symbols)
                ? IntStream.range(0, word.length())
                        .filter(i -> !symbols.get(i).symbol().equals(word.substring(i, i + 1)))
                        .<Fault>mapToObj(i -> new Fault.Misread(symbols.get(i).strokes(), word.substring(i, i + 1)))
                        .toList()
                : List.of();
    }

    private static Optional<Fault> cover(Layout meant, Layout seen) {
        List<Integer> wanted = covered(meant);
        List<Integer> present = covered(seen);
        if (wanted.isEmpty() || present.isEmpty() || wanted.equals(present)) {
            return Optional.empty();
        }
        // Where there may be doubt which sign is meant, it is circled too.
        boolean plain = !Collections.disjoint(wanted, present)
                && meant.nodes().stream()
                        .skip(1)
                        .noneMatch(node -> wanted.containsAll(node.strokes())
                                && !covered(node).isEmpty());
        return Optional.of(new Fault.Miscovered(
                plain
                        ? wanted
                        : Stream.concat(wanted.stream(), meant.strokes().stream())
                                .sorted()
                                .toList()));
    }

    private static List<Integer> covered(Layout sign) {
        Symbol.Role role = Symbols.standard().role(sign.symbol());
        Relation part = role == Symbol.Role.OVER
                ? Relation.BELOW
                : role == Symbol.Role.UNDER ? Relation.ABOVE : Relation.INSIDE;
        return sign.child(part)
                .filter(any -> COVERING.contains(role))
                .map(it -> Layouts.strokesOf(it.nodes()))
                .orElse(List.of());
    }

    private Optional<Fault> place(Link wanted, Layout seen, Map<Layout, Link> links) {
        Optional<Link> present = Optional.ofNullable(readLinks.get(seen.strokes()));
        boolean right = present.filter(link -> link.relation() == wanted.relation()
                        && (wanted.parent().strokes().isEmpty()
                                || !Collections.disjoint(
                                        link.parent().strokes(), wanted.parent().strokes())))
                .isPresent();
        // Of the n of x^{2n}, when it has dropped to the baseline, a user says "superscript" and not "same line".
        List<Relation> wantedParts = parts(Optional.of(wanted), link -> links.get(link.parent()));
        List<Relation> seenParts =
                parts(present, link -> readLinks.get(link.parent().strokes()));
        boolean fellOut = wanted.relation() == Relation.RIGHT && wantedParts.size() > seenParts.size();
        // What follows a misplaced symbol on the line is not itself out of place.
        boolean follows =
                present.filter(link -> link.relation() == wanted.relation()).isPresent()
                        && wantedParts.equals(seenParts);
        return right || follows && wanted.relation() == Relation.RIGHT
                ? Optional.empty()
                : Optional.of(new Fault.Misplaced(seen.strokes(), fellOut ? wantedParts.get(0) : wanted.relation()));
    }

    /** The scripts and other parts that hold a symbol, the innermost first. */
    private static List<Relation> parts(Optional<Link> link, UnaryOperator<Link> above) {
        return Stream.iterate(
                        link,
                        Optional::isPresent,
                        inner -> inner.filter(it -> !it.parent().strokes().isEmpty())
                                .map(above))
                .map(inner -> inner.orElseThrow().relation())
                .filter(Layouts.PARTS::contains)
                .toList();
    }
}
