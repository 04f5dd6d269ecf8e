package org.texnib.latex.internal.paper;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.formula.WordStyles;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Sets what a pen wrote in the fonts that the paper has for it, in that place. */
final class Fonts {
    /** A font is given only where it is at least this likely. */
    private static final double SURE = 0.6;

    /** A font that is less likely than this is not even offered. */
    private static final double FAINT = 0.01;

    /** Two forms of one letter are one letter to a paper that has one of them so many times more often. */
    private static final int ONE_FORM = 8;

    private static final Map<String, String> OTHER_FORM =
            Vocabulary.pairs("\\phi \\varphi \\varphi \\phi \\theta \\vartheta \\vartheta \\theta");

    /** Another way to set each occurrence of a symbol. */
    private record Change(String from, String to) {}

    private final FontIndex index;
    private final ToDoubleFunction<Corpus.Entry> weights;
    private final Map<String, Choices> fitted = new ConcurrentHashMap<>();

    Fonts(FontIndex index, ToDoubleFunction<Corpus.Entry> weights) {
        this.index = index;
        this.weights = weights;
    }

    Layout styled(Layout written) {
        return styled(withWords(written), (change, probability) -> {});
    }

    /** The styled formula with one thing set in another way that the paper has for it; the likeliest first. */
    List<Layout> alternatives(Layout written) {
        Map<Change, Double> changes = new LinkedHashMap<>();
        Layout worded = withWords(written);
        Layout styled = styled(worded, (change, probability) -> changes.merge(change, probability, Math::max));
        Stream<Layout> restyled = changes.keySet().stream()
                .sorted(Comparator.comparingDouble(change -> -changes.get(change)))
                .map(change -> Trees.flatMap(
                        styled,
                        term -> List.of(term.symbol().equals(change.from) ? Trees.renamed(term, change.to) : term)));
        return Stream.concat(restyled, Stream.of(styled(written, (change, probability) -> {}), written))
                .filter(other -> !other.equals(styled))
                .distinct()
                .toList();
    }

    private Layout withWords(Layout written) {
        return Trees.mapRows(written, (row, place) -> {
            List<Layout> worded = index.lexicon().withWords(row, place);
            return worded.size() == row.size() ? row : WordStyles.byPosition(worded, place);
        });
    }

    private Layout styled(Layout written, BiConsumer<Change, Double> others) {
        Layout formula = Trees.flatMap(written, term -> List.of(Trees.renamed(term, usualForm(term.symbol()))));
        Set<String> subject = subject(formula);
        // The index of a sum is a variable wherever it stands, even where the paper's subscripts are labels.
        Set<String> indices = formula.nodes().stream()
                .filter(node -> Vocabulary.role(node.symbol()) == Symbol.Role.LARGE)
                .flatMap(node -> node.child(Relation.SUB).stream())
                .filter(limit -> limit.child(Relation.RIGHT)
                        .filter(next -> next.symbol().equals("="))
                        .isPresent())
                .map(Layout::symbol)
                .collect(Collectors.toSet());
        return Trees.mapRows(
                formula,
                (row, place) -> IntStream.range(0, row.size())
                        .mapToObj(i -> indices.contains(row.get(i).symbol())
                                ? row.get(i)
                                : Trees.renamed(row.get(i), set(new Site(row, i, place), subject, others)))
                        .toList());
    }

    private String usualForm(String symbol) {
        String other = OTHER_FORM.get(symbol);
        return other != null && index.count(other) > ONE_FORM * index.count(symbol) ? other : symbol;
    }

    private String set(Site site, Set<String> subject, BiConsumer<Change, Double> others) {
        String own = site.term().symbol();
        Atom atom = Atom.of(own);
        boolean open = atom.style() == Style.PLAIN
                || atom.style() == Style.CALLIGRAPHIC
                || atom.isWord()
                        && Set.of(Style.TEXT, Style.UPRIGHT, Style.OPERATOR).contains(atom.style());
        if (!open
                || Vocabulary.isLatinLetter(own)
                        && (site.isAmongIndices() || index.lexicon().isInWord(site.row(), site.index()))) {
            return own;
        }
        String key = site.key();
        String chosen = index.settings(key).isEmpty() ? unseen(key, atom) : own;
        Map<String, Double> odds =
                index.settings(key).isEmpty() ? Map.of() : choices(key, own).given(site.features(subject));
        for (Map.Entry<String, Double> choice : odds.entrySet()) {
            // A word has no plain form to fall back on, so its likeliest font will do.
            if ((choice.getValue() >= SURE || atom.isWord()) && fits(choice.getKey(), site)) {
                chosen = spaced(choice.getKey(), site);
                break;
            }
        }
        String result = chosen;
        odds.forEach((choice, probability) -> {
            if (probability > FAINT && !choice.isEmpty()) {
                others.accept(new Change(result, spaced(choice, site)), probability);
            }
        });
        Stream.of(Style.BLACKBOARD, Style.CALLIGRAPHIC)
                .map(style -> new Atom(own, style).symbol())
                .filter(drawn -> own.length() == 1 && index.count(drawn) > index.count(own))
                .forEach(drawn -> others.accept(new Change(result, drawn), SURE / 2));
        return result;
    }

    private String unseen(String key, Atom atom) {
        boolean script = atom.style() == Style.CALLIGRAPHIC
                && index.count(key) == 0
                && index.count(Style.SCRIPT) > index.count(Style.CALLIGRAPHIC);
        return script
                ? new Atom(atom.base(), Style.SCRIPT).symbol()
                : index.declared(key)
                        .filter(any -> !Vocabulary.isFunction(atom.symbol()))
                        .orElse(atom.symbol());
    }

    /**
     * Only bold goes wherever its letter goes. Any other font must have been seen on the same level, and a standard
     * function stays one, with its limits.
     */
    private boolean fits(String choice, Site site) {
        Atom atom = Atom.of(choice.strip());
        if (choice.isEmpty() || Vocabulary.isFunction(site.term().symbol()) && !site.inScript()) {
            return false;
        }
        return atom.style() == Style.PLAIN
                || atom.style() == Style.BOLD_ITALIC
                || atom.style() == Style.SCRIPT
                || atom.style().isOperator()
                || index.settings(site.key()).stream()
                        .anyMatch(seen ->
                                seen.choice().equals(choice) && seen.site().inScript() == site.inScript());
    }

    private static String spaced(String choice, Site site) {
        Atom atom = Atom.of(choice.strip());
        return choice.endsWith(FontIndex.PROSE)
                ? WordStyles.spaced(atom.base(), site.row(), site.index(), atom.style())
                : choice;
    }

    private Choices choices(String key, String own) {
        return fitted.computeIfAbsent(key, any -> {
            Map<Corpus.Entry, Set<String>> subjects = new IdentityHashMap<>();
            List<Choices.Example> examples = index.settings(key).stream()
                    .map(seen -> new Choices.Example(
                            seen.choice(),
                            seen.site()
                                    .features(subjects.computeIfAbsent(seen.entry(), entry -> subject(entry.layout()))),
                            weights.applyAsDouble(seen.entry())))
                    .toList();
            return new Choices(Atom.of(key).isWord() ? "" : own, examples);
        });
    }

    /** A few of the formula's letters and rarer signs. */
    private Set<String> subject(Layout formula) {
        return formula.nodes().stream()
                .map(node -> Site.key(node.symbol()))
                .distinct()
                .sorted(Comparator.comparingInt(index::count))
                .limit(4)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
