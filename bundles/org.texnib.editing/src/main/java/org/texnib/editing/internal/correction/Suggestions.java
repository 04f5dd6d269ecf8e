package org.texnib.editing.internal.correction;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.layout.Layout;

/**
 * What is offered for some selected strokes.
 *
 * @param likeliest what they may be as one symbol or word. If they are one already, it comes first
 * @param palette every symbol, the most like the ink first
 * @param lookAlikes the symbols that a correction of this one is repeated on
 * @param cut where a single stroke is likeliest to be two symbols
 */
public record Suggestions(List<String> likeliest, List<String> palette, List<Layout> lookAlikes, Optional<Cut> cut) {
    /** For no selection. */
    public static final Suggestions NONE = new Suggestions(List.of(), List.of(), List.of(), Optional.empty());

    /** As many as there are number keys. */
    public static final int MOST_SHOWN = 9;

    /** Where in the palette the shapes go that the classifier does not know: after those that it finds at all alike. */
    private static final double UNKNOWN_LOG_PROB = -9;

    /** The strokes must be ascending. This runs the recogniser, so keep it off a UI thread. */
    public static Suggestions of(Sheet sheet, List<Integer> selection, SheetReader reader) {
        if (selection.isEmpty()) {
            return NONE;
        }
        Ink ink = sheet.draft().ink();
        List<Layout> selected = sheet.symbolsWith(selection);
        Optional<Layout> symbol = selected.stream()
                .filter(node -> node.strokes().equals(selection))
                .findFirst();
        List<String> likeliest = sheet.choicesFor(selection)
                .or(() -> reader.read(sheet.draft().correcting(new Correction.Join(selection)))
                        .choicesFor(selection))
                .map(SymbolChoices::symbols)
                .orElse(List.of());
        Set<String> palette = new LinkedHashSet<>(likeliest);
        palette.addAll(reader.hints().profile().symbols());
        palette.addAll(byLikeness(ink.select(selection)));
        return new Suggestions(
                likeliest,
                List.copyOf(palette),
                symbol.map(it -> LookAlikes.of(sheet, it)).orElse(List.of()),
                selection.size() == 1
                        ? Cut.all(ink, selection.get(0)).stream()
                                .map(cut -> Map.entry(cut, clarity(cut.first()) + clarity(cut.second())))
                                .max(Map.Entry.comparingByValue())
                                .map(Map.Entry::getKey)
                        : Optional.empty());
    }

    private static List<String> byLikeness(Ink drawn) {
        SymbolClassifier classifier = SymbolClassifier.standard();
        Appearance appearance = classifier.look(drawn);
        Set<String> known = Set.copyOf(classifier.shapes());
        return Symbols.standard().all().stream()
                .sorted(Comparator.comparingDouble(symbol ->
                        known.contains(symbol.shape()) ? -appearance.logProb(symbol.shape()) : -UNKNOWN_LOG_PROB))
                .map(Symbol::latex)
                .toList();
    }

    /** How surely the stroke is some letter or digit, which is what a pen joins. */
    private static double clarity(Stroke piece) {
        SymbolClassifier classifier = SymbolClassifier.standard();
        Appearance appearance = classifier.look(Ink.of(piece));
        return appearance.oneSymbolLogProb()
                + classifier.shapes().stream()
                        .filter(shape -> Set.of(Symbol.Role.LETTER, Symbol.Role.DIGIT)
                                .contains(Symbols.standard().role(shape)))
                        .mapToDouble(appearance::logProb)
                        .max()
                        .orElse(0);
    }
}
