package org.texnib.editing.internal.correction;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Box;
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

    /** The name of a function is at least so many times as wide as it is high. */
    private static final double NAME_SHAPE = 1.1;

    private static final int WORDS_SHOWN = 4;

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
        Box box = ink.select(selection).box();
        List<String> offered = sheet.choicesFor(selection)
                .or(() -> reader.read(sheet.draft().correcting(new Correction.Join(selection)))
                        .choicesFor(selection))
                .map(SymbolChoices::symbols)
                .orElse(List.of());
        List<String> alike = byLikeness(ink.select(selection));
        // Names look like anything to the recogniser, and would crowd out the letters.
        boolean wide = box.width() >= NAME_SHAPE * box.height();
        boolean wordlike = selected.size() > 1 && wide || selected.stream().anyMatch(it -> isName(it.symbol()));
        List<String> words = wide || wordlike ? Respelling.of(ink.select(selection), reader.hints()) : List.of();
        List<String> likeliest = Stream.of(
                        offered.stream().limit(1),
                        words.stream().limit(wordlike ? WORDS_SHOWN : 0),
                        offered.stream().filter(it -> wide || !isName(it)),
                        alike.stream().filter(it -> !isName(it)))
                .flatMap(Function.identity())
                .filter(unseen(new HashSet<>()))
                .limit(MOST_SHOWN)
                .toList();
        Set<String> palette = new LinkedHashSet<>(likeliest);
        palette.addAll(wordlike ? words : List.of());
        palette.addAll(reader.hints().profile().symbols());
        palette.addAll(alike.subList(0, 2 * MOST_SHOWN));
        palette.addAll(words);
        offered.stream().filter(it -> wide || !isName(it)).forEach(palette::add);
        palette.addAll(alike);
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

    /** A word is the same with or without the spaces that its place gives it. */
    private static Predicate<String> unseen(Set<String> seen) {
        return symbol -> seen.add(Atom.of(symbol).isWord() ? Atom.of(symbol).letters() : symbol);
    }

    private static boolean isName(String symbol) {
        return Symbols.standard().role(symbol) == Symbol.Role.FUNCTION
                || Atom.of(symbol).isWord();
    }

    private static List<String> byLikeness(Ink drawn) {
        SymbolClassifier classifier = SymbolClassifier.standard();
        // Raw scores, since all but a few probabilities are as good as 0.
        float[] scores = classifier.scores(classifier.look(drawn).embedding());
        Set<String> known = Set.copyOf(classifier.shapes());
        return Symbols.standard().all().stream()
                .sorted(Comparator.comparingDouble(symbol -> known.contains(symbol.shape())
                        ? -scores[classifier.indexOf(symbol.shape())]
                        : Double.MAX_VALUE))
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
