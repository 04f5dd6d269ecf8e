package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.draft.Link;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Styles;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.corrections.Placing;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * What the user can say about the selected strokes.
 *
 * @param selection ascending, and not empty
 */
public record Fixes(Transcript transcript, List<Integer> selection, Suggestions suggestions) {
    /**
     * One thing said.
     *
     * @param own for the selection alone
     * @param all for its look-alikes too
     * @param others how many of those there are
     */
    public record Fix(Revision own, Revision all, int others) {
        /** One that concerns no other symbol. */
        public static Fix of(Draft draft) {
            return new Fix(Revision.of(draft), Revision.of(draft), 0);
        }
    }

    /** The strokes are this one symbol or word. */
    public Fix label(String symbol) {
        Draft before = Atom.of(symbol).style() == Style.PLAIN ? draft() : draft().withoutFonts(selection);
        Draft own = before.correcting(new Correction.Label(selection, symbol));
        List<Correction> others = suggestions.lookAlikes().stream()
                .filter(other -> !other.symbol().equals(symbol))
                .<Correction>map(other -> new Correction.Label(other.strokes(), symbol))
                .toList();
        return new Fix(Revision.of(own), Revision.of(own.correcting(others)), others.size());
    }

    public Fix join() {
        return Fix.of(draft().correcting(new Correction.Join(selection)));
    }

    /** Parts the strokes from the rest of their symbols; whole symbols at the widest gap; a single stroke in two. */
    public Optional<Fix> split() {
        List<Integer> rest = new ArrayList<>(Layouts.strokesOf(symbols()));
        rest.removeAll(selection);
        if (!rest.isEmpty()) {
            return Optional.of(Fix.of(draft().correcting(new Correction.Split(selection, rest))));
        }
        return selection.size() > 1
                ? Optional.of(Fix.of(draft().correcting(atWidestGap())))
                : suggestions.cut().map(cut -> Fix.of(draft().cutting(cut.stroke(), cut.first(), cut.second())));
    }

    /** Sets how the selected symbols stand to what comes before them. The very first cannot start a new line or cell. */
    public Optional<Fix> relate(Relation relation) {
        if (!Layouts.PARTS.contains(relation) && relation != Relation.RIGHT) {
            return first().filter(first -> !first.strokes().equals(reading().strokes()))
                    .map(first -> Fix.of(draft().correcting(new Correction.Relate(first.strokes(), relation))));
        }
        return first().map(first -> {
            Layout reading = reading();
            List<Correction> own = new ArrayList<>(List.of(Placing.of(first.strokes(), relation, reading)));
            Link.all(reading).stream()
                    .filter(link -> isSelected(link.parent()) && isSelected(link.child()))
                    .forEach(link -> own.add(new Correction.Attach(
                            link.child().strokes(),
                            link.relation(),
                            link.parent().strokes())));
            List<Correction> others = standingAlike(first).stream()
                    .map(other -> Placing.of(other.strokes(), relation, reading))
                    .toList();
            Draft changed = draft().correcting(own);
            return new Fix(Revision.of(changed), Revision.of(changed.correcting(others)), others.size());
        });
    }

    /** Has the nearest accent, bar or root cover the selected symbols and no others. None if there is nothing to change. */
    public Optional<Fix> cover() {
        Ink ink = draft().ink();
        return first().flatMap(first -> Cover.of(reading(), ink, selection).map(own -> {
            Layout all = own;
            int others = 0;
            for (Layout other : standingAlike(first)) {
                // Only scripts are put outside unasked: a longer bar over the same letter is another matter.
                Optional<Layout> next = other.child(Relation.RIGHT).isPresent()
                        ? Optional.empty()
                        : Cover.of(all, ink, other.strokes());
                others += next.isPresent() ? 1 : 0;
                all = next.orElse(all);
            }
            return new Fix(Revision.toward(draft(), own, reading()), Revision.toward(draft(), all, reading()), others);
        }));
    }

    /** The styles that would change how some selected symbol looks, or that it has; each with that symbol in it. */
    public Map<Style, String> styles() {
        Map<Style, String> samples = new EnumMap<>(Style.class);
        for (Layout symbol : transcript.styledSymbolsWith(selection)) {
            Styles.offered(symbol.symbol())
                    .forEach(style -> samples.putIfAbsent(style, Styles.restyled(symbol.symbol(), style)));
        }
        return samples;
    }

    /** The style of the first selected symbol that can have one. */
    public Style style() {
        return transcript.styledSymbolsWith(selection).stream()
                .filter(symbol -> Styles.offered(symbol.symbol()).size() > 1)
                .map(symbol -> Atom.of(symbol.symbol()).style())
                .findFirst()
                .orElse(Style.PLAIN);
    }

    /** None if TeX has no other font for what is selected. */
    public Optional<Fix> restyle(Style style) {
        return styles().size() < 2
                ? Optional.empty()
                : Optional.of(Fix.of(draft().withoutFonts(selection).marking(new Mark.Font(selection, style))));
    }

    /** Puts this space before the first selected symbol, in place of any that is there. */
    public Optional<Fix> space(String latex) {
        return first().map(first -> Fix.of(draft().marking(new Mark.Space(first.strokes(), latex))));
    }

    private List<Layout> standingAlike(Layout symbol) {
        Layout reading = reading();
        return suggestions.lookAlikes().stream()
                .filter(other -> LookAlikes.standAlike(
                        reading, transcript.sheet().draft().ink(), symbol, other))
                .toList();
    }

    private Correction atWidestGap() {
        Ink ink = transcript.sheet().draft().ink();
        ToDoubleFunction<Integer> centre =
                stroke -> ink.strokes().get(stroke).box().centreX();
        List<Integer> ordered =
                selection.stream().sorted(Comparator.comparingDouble(centre)).toList();
        int cut = IntStream.range(1, ordered.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> centre.applyAsDouble(ordered.get(i)) - centre.applyAsDouble(ordered.get(i - 1))))
                .orElseThrow();
        return new Correction.Split(ordered.subList(0, cut), ordered.subList(cut, ordered.size()));
    }

    private boolean isSelected(Layout symbol) {
        return !Collections.disjoint(symbol.strokes(), selection);
    }

    private Optional<Layout> first() {
        return symbols().stream().findFirst();
    }

    private List<Layout> symbols() {
        return transcript.sheet().symbolsWith(selection);
    }

    private Layout reading() {
        return Layouts.withoutSpaces(transcript.sheet().layout().orElseThrow());
    }

    private Draft draft() {
        return transcript.settled().draft();
    }
}
