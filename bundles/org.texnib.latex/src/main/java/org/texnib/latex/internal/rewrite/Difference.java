package org.texnib.latex.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One way to turn the difference between two layouts into replacements. It may be wrong: it is checked afterwards. */
final class Difference {
    /** At this widening, the whole formula is written again. */
    static final int WIDEST = 9;

    /** From here on, the terms beside a change are written again too. */
    private static final int WITH_NEIGHBOURS = 5;

    /** The neighbour whose source new terms are put against. */
    enum Side {
        BEFORE,
        AFTER
    }

    private final Extents extents;
    private final PaperModel paper;
    private final Side side;

    /** 0 changes single terms; 1 takes in a font's group; each step beyond goes one row up, and then again with neighbours. */
    private final int widening;

    private final List<Replacement> replacements = new ArrayList<>();
    private final TermPrinter printer;

    Difference(Extents extents, PaperModel paper, Side side, int widening) {
        this.extents = extents;
        this.paper = paper;
        this.side = side;
        this.widening = widening;
        printer = new TermPrinter(extents, paper);
    }

    Optional<List<Replacement>> to(Layout wanted) {
        Layout old = extents.formula().layout();
        if (old.equals(wanted)) {
            return Optional.of(List.of());
        } else if (widening == WIDEST) {
            // Rows are marked and labelled in ways that no layout shows.
            return Trees.isTable(old)
                    ? Optional.empty()
                    : Optional.of(extents.all()).map(all -> {
                        String text = paper.write(wanted);
                        return List.of(new Replacement(all, text + extents.labelsIn(all, text)));
                    });
        }
        return part(old, wanted) ? Optional.of(replacements) : Optional.empty();
    }

    private boolean part(Layout old, Layout wanted) {
        List<List<Layout>> oldRows = old.table();
        List<List<Layout>> newRows = wanted.table();
        boolean fits = oldRows.stream()
                .map(List::size)
                .toList()
                .equals(newRows.stream().map(List::size).toList());
        for (int r = 0; fits && r < oldRows.size(); r++) {
            for (int c = 0; fits && c < oldRows.get(r).size(); c++) {
                fits = row(
                        Trees.terms(oldRows.get(r).get(c)),
                        Trees.terms(newRows.get(r).get(c)));
            }
        }
        return fits;
    }

    private boolean row(List<Layout> old, List<Layout> written) {
        if (old.equals(written)) {
            return true;
        }
        List<Layout> wanted =
                written.stream().filter(term -> !Trees.isEmptyCell(term)).toList();
        // For each old term, the index of the new one that it stays as; or -1.
        int[] stays = new int[old.size()];
        List<List<Replacement>> inner = new ArrayList<>();
        for (int i = 0, next = 0; i < old.size(); i++) {
            Layout term = old.get(i);
            int found = IntStream.range(next, wanted.size())
                    .filter(k -> isSame(term, wanted.get(k)))
                    .findFirst()
                    .orElse(-1);
            Difference inside = new Difference(extents, paper, side, widening);
            stays[i] = found >= 0 && inside.term(term, wanted.get(found)) ? found : -1;
            next = stays[i] < 0 ? next : found + 1;
            inner.add(inside.replacements);
        }
        if (!widen(old, wanted, stays)) {
            return false;
        }
        for (int from = 0, start = 0, i = 0; i <= old.size(); i++) {
            if (i == old.size() || stays[i] >= 0) {
                int end = i == old.size() ? wanted.size() : stays[i];
                if ((from < i || start < end) && !replace(old, from, i, wanted.subList(start, end))) {
                    return false;
                }
                replacements.addAll(i < old.size() ? inner.get(i) : List.of());
                from = i + 1;
                start = end + 1;
            }
        }
        return true;
    }

    /** Gives up the terms that share source with one that goes. False if terms outside the row do. */
    private boolean widen(List<Layout> old, List<Layout> wanted, int[] stays) {
        int[] before = stays.clone();
        for (int i = 0; i < old.size() && widening >= 1; i++) {
            boolean atSeam = before[i] != (i == 0 ? 0 : before[i - 1] + 1)
                    || before[i] + 1 != (i + 1 == old.size() ? wanted.size() : before[i + 1]);
            boolean inFont = extents.span(List.of(old.get(i)))
                    .flatMap(extents::fontAround)
                    .isPresent();
            stays[i] = atSeam && (widening >= WITH_NEIGHBOURS || inFont) ? -1 : stays[i];
        }
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int i = 0; i < old.size(); i++) {
                Optional<Span> span = stays[i] < 0 ? reach(List.of(old.get(i))) : Optional.empty();
                for (int other = 0; other < old.size() && span.isPresent(); other++) {
                    if (stays[other] >= 0
                            && extents.origin(old.get(other))
                                    .filter(origin -> span.get().contains(origin.own()))
                                    .isPresent()) {
                        stays[other] = -1;
                        grown = true;
                    }
                }
                if (span.isPresent() && !extents.showsOnly(span.get(), old)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The source that goes with the terms. */
    private Optional<Span> reach(List<Layout> terms) {
        return extents.span(terms)
                .map(span -> widening == 0
                        ? span
                        : extents.closed(extents.fontAround(span).orElse(span)));
    }

    /** Changes the parts of a term that stays. False if the term must be written again. */
    private boolean term(Layout old, Layout wanted) {
        if (old.equals(wanted)) {
            return true;
        }
        Optional<Origin> origin = extents.origin(old);
        for (Relation relation : Relation.values()) {
            Optional<Layout> before = old.child(relation);
            Optional<Layout> after = wanted.child(relation);
            boolean script = relation == Relation.SUB || relation == Relation.SUP;
            Optional<Span> span = origin.map(found -> found.parts().get(relation));
            if (before.equals(after)) {
                continue;
            } else if (before.isPresent() && after.isPresent()) {
                int count = replacements.size();
                if (depthOfChange(before.get(), after.get())
                                < widening - (widening >= WITH_NEIGHBOURS ? WITH_NEIGHBOURS : 1)
                        || !part(before.get(), after.get())) {
                    return false;
                }
                span.ifPresent(argument -> brace(argument, after.get(), count));
            } else if (before.isPresent() && span.isPresent() && extents.holdsOnly(span.get(), List.of(before.get()))) {
                boolean option = extents.text().charAt(span.get().start()) == '[';
                replacements.add(new Replacement(
                        script ? extents.withSign(span.get()) : span.get(), script || option ? "" : "{}"));
            } else if (after.isPresent() && script && origin.isPresent() && widening < 2) {
                int end = endOf(origin.get().whole(), side == Side.AFTER);
                replacements.add(Replacement.at(end, printer.script(relation, after.get())));
            } else if (after.isPresent()
                    && span.isPresent()
                    && span.get().of(extents.text()).matches("\\{\\s*}")) {
                replacements.add(Replacement.at(span.get().end() - 1, printer.print(Trees.asTerms(after.get()))));
            } else {
                return false;
            }
        }
        return true;
    }

    /** An argument of one token needs braces once it is more. */
    private void brace(Span argument, Layout content, int firstReplacement) {
        List<Replacement> inside = replacements.subList(firstReplacement, replacements.size());
        String source = argument.of(extents.text());
        boolean oneToken = content.children().isEmpty()
                && inside.stream().allMatch(change -> change.text().strip().matches("\\\\[a-z]+|[A-Za-z0-9+*-]|"))
                && !Vocabulary.isFunction(content.symbol());
        boolean bare =
                !source.startsWith("{") && !source.startsWith("[") && Tokens.endOfToken(source, 0) == source.length()
                        || Style.of(new Tokens(source).next()).isPresent();
        if (bare && !oneToken && inside.stream().allMatch(change -> argument.contains(change.span()))) {
            inside.add(0, Replacement.at(argument.start(), "{"));
            replacements.add(Replacement.at(argument.end(), "}"));
        }
    }

    /** Puts the new terms in place of the old ones from one index up to another. */
    private boolean replace(List<Layout> old, int from, int to, List<Layout> wanted) {
        List<Layout> gone = old.subList(from, to);
        Optional<Span> span = reach(gone);
        if (span.isEmpty()) {
            return wanted.isEmpty() || insert(old, from, wanted);
        }
        Layout last = gone.get(gone.size() - 1);
        Map<Relation, Layout> scripts = Trees.scripts(last);
        boolean scriptsStay = widening == 0
                && !scripts.isEmpty()
                && !wanted.isEmpty()
                && scripts.equals(Trees.scripts(wanted.get(wanted.size() - 1)));
        List<Layout> written = new ArrayList<>(wanted);
        if (scriptsStay) {
            written.add(written.remove(written.size() - 1).without(Relation.SUB).without(Relation.SUP));
        }
        String text = printer.print(written);
        boolean shared = gone.stream()
                .anyMatch(term -> !extents.span(List.of(term))
                        .filter(own -> extents.showsOnly(own, List.of(term)))
                        .isPresent());
        if (widening > 0 || shared) {
            replacements.add(new Replacement(span.get(), text + extents.labelsIn(span.get(), text)));
            return true;
        }
        for (Layout term : gone) {
            remove(term, term == gone.get(0) ? text : "", !scriptsStay || term != last);
        }
        return true;
    }

    /** Term by term, so that what stands between the terms stays. Half of a growing pair leaves a blank half. */
    private void remove(Layout term, String text, boolean withScripts) {
        Origin origin = extents.origin(term).orElseThrow();
        Span nucleus = extents.span(List.of(term.without(Relation.SUB).without(Relation.SUP)))
                .filter(all -> term.child(Relation.INSIDE).isPresent() && !Vocabulary.hasArguments(term.symbol()))
                .orElse(origin.nucleus());
        String size = new Tokens(nucleus.of(extents.text())).next();
        String put = text;
        if (size.matches("\\\\(left|right|middle)")) {
            boolean bracket = Set.of(Symbol.Role.OPEN, Symbol.Role.CLOSE, Symbol.Role.FENCE)
                    .contains(Vocabulary.role(text));
            put = bracket ? size + text : size.equals("\\right") ? text + size + "." : size + "." + text;
        }
        boolean stillOperator = !withScripts && Vocabulary.role(text) == Symbol.Role.LARGE;
        Span removed = stillOperator ? nucleus : extents.withLimits(nucleus);
        replacements.add(new Replacement(removed, put + extents.labelsIn(removed, put)));
        for (Relation relation : withScripts ? Trees.scripts(term).keySet() : Set.<Relation>of()) {
            Span script = extents.withSign(origin.parts().get(relation));
            if (!removed.contains(script)) {
                replacements.add(new Replacement(script, extents.labelsIn(script, "")));
            }
        }
    }

    private boolean insert(List<Layout> old, int index, List<Layout> wanted) {
        Optional<Integer> after =
                extents.span(old.subList(Math.max(0, index - 1), index)).map(span -> endOf(span, side == Side.AFTER));
        Optional<Integer> before = extents.span(old.subList(index, Math.min(old.size(), index + 1)))
                .map(Span::start);
        // A factor after an operator belongs with the term that follows.
        boolean leads = index > 0 && isInfix(old.get(index - 1)) && !isInfix(wanted.get(0));
        Optional<Integer> offset = (side == Side.BEFORE) != leads ? after.or(() -> before) : before.or(() -> after);
        boolean spaced =
                extents.text().matches("(?s).* [-+=<>] .*") || extents.text().length() < 4;
        String text = printer.print(wanted);
        boolean follows = offset.equals(after);
        String space = spaced
                        && isInfix(wanted.get(follows ? 0 : wanted.size() - 1))
                        && (follows || index > 0 || wanted.size() > 1)
                ? " "
                : "";
        boolean sign = follows && spaced && wanted.size() > 1 && isInfix(wanted.get(0)) && text.matches("[-+*].*");
        String typed = sign ? text.charAt(0) + " " + text.substring(1).stripLeading() : text;
        offset.ifPresent(at -> replacements.add(Replacement.at(at, follows ? space + typed : typed + space)));
        return offset.isPresent();
    }

    /** Where something can follow the span; if asked, beyond the font's group that the span ends. */
    private int endOf(Span span, boolean beyondFont) {
        return extents.fontAround(span)
                .filter(group -> beyondFont && group.end() == span.end() + 1)
                .orElse(extents.withLimits(span))
                .end();
    }

    private static boolean isInfix(Layout term) {
        return Set.of(Symbol.Role.BINARY, Symbol.Role.RELATION).contains(Vocabulary.role(term.symbol()));
    }

    /** A table without brackets has no source of its own, and is known by its place. */
    private static boolean isSame(Layout old, Layout wanted) {
        return old.symbol().equals(wanted.symbol())
                && old.strokes().equals(wanted.strokes())
                && (!old.strokes().isEmpty() || old.child(Relation.INSIDE).isPresent());
    }

    /** How many rows down the nearest change lies. */
    private static int depthOfChange(Layout old, Layout wanted) {
        List<Layout> before = old.baseline();
        List<Layout> after = wanted.baseline();
        int least = before.size() == after.size() ? WIDEST : 0;
        for (int i = 0; i < before.size() && least > 0; i++) {
            Layout one = before.get(i);
            Layout other = after.get(i);
            if (!isSame(one, other)
                    || !one.children().keySet().equals(other.children().keySet())) {
                return 0;
            }
            for (Relation relation : one.without(Relation.RIGHT).children().keySet()) {
                Layout part = one.children().get(relation);
                least = part.equals(other.children().get(relation))
                        ? least
                        : Math.min(
                                least, 1 + depthOfChange(part, other.children().get(relation)));
            }
        }
        return least;
    }
}
