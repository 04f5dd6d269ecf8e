package org.texnib.engines.zhang;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.texnib.engines.internal.Choices;
import org.texnib.engines.internal.EngineData;
import org.texnib.engines.internal.Given;
import org.texnib.engines.internal.Inks;
import org.texnib.engines.internal.Lazy;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.layout.Layout;

/**
 * Algorithm 1: a graph of strokes, three trees in it, their labels from a tree-BLSTM, and a label graph from those.
 * There is no grammar, and one reading. Corrections may group and name symbols; other hints are ignored.
 */
public final class ZhangEngine implements Recognizer {
    private static final Supplier<Labeller> SHIPPED =
            new Lazy<>(() -> new Labeller(Weights.parse(EngineData.bytes("zhang.weights"))));

    private final Supplier<Labeller> labeller;

    /** With the shipped network. */
    public ZhangEngine() {
        labeller = SHIPPED;
    }

    public ZhangEngine(Weights weights) {
        labeller = new Lazy<>(() -> new Labeller(weights));
    }

    @Override
    public Recognition recognize(Ink original, Hints hints) {
        if (original.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        Ink ink = Inks.inSymbolUnits(original);
        int strokes = ink.strokes().size();
        Given given = new Given(hints.corrections(), strokes);
        Map<Element, Guess> guesses = labeller.get().label(ink, new StrokeGraph(ink).trees());
        List<Segment> symbols = Segmentation.of(guesses, strokes, given);
        Layout layout = Layouts.of(new SymbolTree(symbols, guesses));
        double logProb = symbols.stream()
                .mapToDouble(symbol -> StrictMath.log(symbol.guess().probability()))
                .sum();
        return new Recognition(List.of(new Reading(layout, logProb)), Choices.inReadingOrder(layout, choices(symbols)));
    }

    private static Map<List<Integer>, SymbolChoices> choices(List<Segment> symbols) {
        Map<List<Integer>, SymbolChoices> choices = new HashMap<>();
        for (Segment symbol : symbols) {
            List<String> names = symbol.guess().labels().stream()
                    .map(Symbols.standard()::canonical)
                    .toList();
            choices.put(
                    symbol.strokes(),
                    new SymbolChoices(symbol.strokes(), symbol.guess().probability(), names));
        }
        return choices;
    }
}
