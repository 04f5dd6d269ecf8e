package org.texnib.engines.bhuta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.texnib.engines.internal.Choices;
import org.texnib.engines.internal.EngineData;
import org.texnib.engines.internal.Given;
import org.texnib.engines.internal.Inks;
import org.texnib.engines.internal.Lazy;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.layout.Layout;

/**
 * Segments, classifies and parses, each once and in that order. Symbols that corrections give skip the first two steps,
 * which is the paper's "symbol level". There is one reading.
 */
public final class BhutaEngine implements Recognizer {
    private static final Supplier<BhutaModel> SHIPPED =
            new Lazy<>(() -> BhutaModel.parse(EngineData.bytes(BhutaModel.FILE_NAME)));

    private final Supplier<BhutaModel> models;
    private final Parser parser;

    /** With the recursive parser. */
    public BhutaEngine() {
        this(Parser.RECURSIVE);
    }

    public BhutaEngine(Parser parser) {
        this(SHIPPED, parser);
    }

    public BhutaEngine(Supplier<BhutaModel> models, Parser parser) {
        this.models = models;
        this.parser = parser;
    }

    @Override
    public Recognition recognize(Ink original, Hints hints) {
        if (original.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        BhutaModel model = models.get();
        Ink ink = Inks.inSymbolUnits(original);
        List<PenPath> paths = SymbolFeatures.preprocess(ink);
        Given given = new Given(hints.corrections(), paths.size());
        List<Written> symbols = new ArrayList<>();
        Map<List<Integer>, SymbolChoices> choices = new HashMap<>();
        double logProb = 0;
        for (List<Integer> group : model.segmenter().groups(paths, given)) {
            Cancellation.check();
            List<Map.Entry<String, Double>> votes = given.label(group)
                    .map(label -> List.of(Map.entry(label, 1.0)))
                    .orElseGet(() -> model.symbols().vote(SymbolFeatures.of(paths, group)));
            List<String> names = votes.stream().map(Map.Entry::getKey).toList();
            symbols.add(new Written(names.get(0), group, ink.select(group).box()));
            choices.put(group, new SymbolChoices(group, votes.get(0).getValue(), names));
            logProb += StrictMath.log(votes.get(0).getValue());
        }
        Layout layout = parser.parse(symbols, model::relation);
        return new Recognition(List.of(new Reading(layout, logProb)), Choices.inReadingOrder(layout, choices));
    }
}
