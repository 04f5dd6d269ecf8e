package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texnib.editing.internal.correction.Card;
import org.texnib.editing.internal.correction.Cut;
import org.texnib.editing.internal.correction.Fixes;
import org.texnib.editing.internal.correction.Respelling;
import org.texnib.editing.internal.correction.Revision;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.correction.Suggestions;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.recognition.Correction;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Selects symbols, and turns what the user says about them into corrections. */
public final class Corrector {
    /** A symbol with less confidence than this is marked. */
    private static final double DOUBTFUL = 0.7;

    private static final String NO_FONT = "TeX has no other font for this.";

    private final PanelModel model;

    public Corrector(PanelModel model) {
        this.model = model;
    }

    public boolean hasSelection() {
        return !model.selection().isEmpty();
    }

    /** Selects the symbol that this stroke is part of. */
    public void selectSymbolWith(int stroke) {
        model.whenRead(() -> model.select(model.sheet().symbolsWith(List.of(stroke)).stream()
                .findFirst()
                .map(Layout::strokes)
                .orElse(List.of(stroke))));
    }

    /** Selects the last symbol of the present line. */
    public void selectLast() {
        model.line()
                .map(line -> Layouts.inked(model.sheet().chosen(line)))
                .filter(symbols -> !symbols.isEmpty())
                .ifPresent(
                        symbols -> model.select(symbols.get(symbols.size() - 1).strokes()));
    }

    /** Selects the next or the previous symbol in reading order, alone or besides those selected. */
    public void step(boolean forward, boolean extend) {
        model.whenRead(() -> {
            List<Layout> symbols = new ArrayList<>(model.sheet().symbols());
            if (!forward) {
                Collections.reverse(symbols);
            }
            int last = IntStream.range(0, symbols.size())
                    .filter(i -> !Collections.disjoint(symbols.get(i).strokes(), model.selection()))
                    .max()
                    .orElse(-1);
            if (last + 1 < symbols.size()) {
                List<Integer> strokes = new ArrayList<>(extend ? model.selection() : List.of());
                strokes.addAll(symbols.get(last + 1).strokes());
                model.select(strokes);
            }
        });
    }

    /** Whether the selection is exactly one symbol, which is then the first of its {@link #alternatives}. */
    public boolean isOneSymbol() {
        return model.sheet().choicesFor(model.selection()).isPresent();
    }

    /** What the selected strokes may be as one symbol or word; or the symbols named like this, if not blank. */
    public List<String> alternatives(String name) {
        List<String> symbols = name.isBlank() ? suggestions().likeliest() : named(name);
        return symbols.stream().limit(Suggestions.MOST_SHOWN).toList();
    }

    /** Every symbol, the most like the selected ink first; or those named like this, if not blank. */
    public List<String> palette(String name) {
        return name.isBlank() ? suggestions().palette() : named(name);
    }

    /** The strokes of each symbol that the recogniser doubts, and that the user has not decided. */
    public List<List<Integer>> doubtful() {
        Sheet sheet = model.sheet();
        return sheet.page().lines().stream()
                .filter(line -> model.isRead() && sheet.chosenIndex(line) == 0)
                .flatMap(line -> line.recognition().choices().stream())
                .filter(choice -> choice.confidence() < DOUBTFUL)
                .map(SymbolChoices::strokes)
                .filter(strokes -> !strokes.isEmpty() && !model.draft().names(strokes))
                .toList();
    }

    /** The strokes that are in no reading. Until new ink is read, those that were not before. */
    public List<Integer> leftOut() {
        List<Stroke> then = model.sheet().draft().ink().strokes();
        List<Stroke> now = model.draft().ink().strokes();
        return model.sheet().page().leftOut().stream()
                .filter(stroke -> stroke < now.size() && now.get(stroke).equals(then.get(stroke)))
                .toList();
    }

    /** Has a stroke read that was left out. */
    public void keep(int stroke) {
        model.correct(Correction.keep(List.of(stroke)));
    }

    /** Takes one of the {@link #alternatives}. */
    public void pick(String name, int index) {
        model.whenRead(() -> alternatives(name).stream().skip(index).findFirst().ifPresent(this::label));
    }

    /** Takes the first symbol of that name. */
    public void name(String name) {
        model.whenRead(() -> named(name).stream()
                .findFirst()
                .ifPresentOrElse(this::label, () -> model.tell(SymbolNames.refusal(name))));
    }

    /** The selected strokes are this word, even if a symbol has the same name. */
    public void spell(String letters) {
        Respelling.asWord(letters.strip()).ifPresentOrElse(this::label, () -> name(letters));
    }

    /** The selected strokes are this symbol, and so are those drawn like them. */
    public void label(String symbol) {
        apply(fixes -> Optional.of(fixes.label(symbol)), false, "");
    }

    public void join() {
        apply(fixes -> Optional.of(fixes.join()), true, "");
    }

    public void split() {
        apply(Fixes::split, model.selection().size() > 1, "A dot cannot be split.");
    }

    /** Cuts the stroke that this path crosses. */
    public void cut(Stroke path) {
        Cut.along(model.draft().ink(), path)
                .ifPresentOrElse(
                        cut -> model.edit(
                                Revision.of(model.settled().cutting(cut.stroke(), cut.first(), cut.second())),
                                List.of()),
                        () -> model.tell("Nothing was cut: the line must cross a stroke."));
    }

    public void relate(Relation relation) {
        apply(
                fixes -> fixes.relate(relation),
                Layouts.PARTS.contains(relation) || relation == Relation.RIGHT,
                "Select the symbol that should come first in the new line or cell.");
    }

    public void cover() {
        apply(Fixes::cover, false, "Select just the symbols that an accent, a bar or a root beside them should cover.");
    }

    public void space(String latex) {
        apply(fixes -> fixes.space(latex), false, "");
    }

    /** The styles that the selection can be given, each with a sample. */
    public Map<Style, String> styles() {
        return fixes().styles();
    }

    public void restyle(Style style) {
        apply(fixes -> fixes.restyle(style), false, NO_FONT);
    }

    /** Makes the selection bold, or plain if it is bold. */
    public void toggleBold() {
        apply(
                fixes -> fixes.restyle(
                        fixes.style() == Style.BOLD || fixes.style() == Style.BOLD_ITALIC ? Style.PLAIN : Style.BOLD),
                true,
                NO_FONT);
    }

    /** Gives the selection the next of its {@link #styles}. */
    public void nextStyle() {
        apply(
                fixes -> fixes.restyle(fixes.styles().keySet().stream()
                        .filter(style -> style.compareTo(fixes.style()) > 0)
                        .findFirst()
                        .orElse(Style.PLAIN)),
                true,
                NO_FONT);
    }

    /** Sets the symbols in which the card differs in the fonts that it shows. */
    public void takeFonts(Card card) {
        model.edit(
                Revision.of(card.withFonts(
                        model.draft().withTyped(model.transcript().typing()))),
                List.of());
    }

    private Fixes fixes() {
        return new Fixes(model.transcript(), model.selection(), suggestions());
    }

    /** The look-alikes are a step of their own, so that undoing it leaves the symbol that the user meant. */
    private void apply(Function<Fixes, Optional<Fixes.Fix>> say, boolean staysSelected, String refusal) {
        model.whenRead(() -> {
            if (!hasSelection() || model.sheet().layout().isEmpty()) {
                return;
            }
            List<Integer> after = staysSelected ? model.selection() : List.of();
            say.apply(fixes()).ifPresentOrElse(fix -> take(fix, after), () -> model.tell(refusal));
        });
    }

    private void take(Fixes.Fix fix, List<Integer> selected) {
        if (fix.others() == 0) {
            model.edit(fix.own(), selected);
            return;
        }
        model.steps().push(fix.own().draft());
        model.edit(fix.all(), selected);
        model.tell(
                fix.others() == 1
                        ? "One more that is drawn like it was corrected too."
                        : fix.others() + " more that are drawn like it were corrected too.",
                new PanelModel.Offer("Only this one", model::undo));
    }

    private List<String> named(String name) {
        return SymbolNames.matching(name, model.profile(), isWord());
    }

    /** Letters that are typed for a word, or for several symbols, spell a word rather than start a symbol's name. */
    private boolean isWord() {
        List<Layout> selected = model.sheet().symbolsWith(model.selection());
        return selected.size() > 2
                || selected.stream().anyMatch(symbol -> Atom.of(symbol.symbol()).isWord());
    }

    private Suggestions suggestions() {
        return model.suggestions().orElse(Suggestions.NONE);
    }
}
