package org.texnib.recognition.internal.decoder;

import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.language.LanguageModel;
import org.texnib.recognition.internal.language.NeuralModel;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.StrokeNetwork;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.placement.PlacementModel;
import org.texnib.recognition.internal.resources.ShippedData;

/** All that the standard recogniser has learnt. */
public record Models(
        StrokeNetwork network,
        SymbolClassifier classifier,
        PlacementModel placement,
        Grammar grammar,
        LanguageModel language,
        Mixture mixture) {
    public static Models shipped() {
        return new Models(
                new StrokeNetwork(Weights.parse(ShippedData.bytes("strokes.weights"))),
                SymbolClassifier.standard(),
                new PlacementModel(Weights.parse(ShippedData.bytes("placement.weights"))),
                GrammarReader.read(ShippedData.text("math.grammar")),
                LanguageModel.parse(ShippedData.bytes("language.ngrams"))
                        .with(new NeuralModel(Weights.parse(ShippedData.bytes("language.weights")))),
                Mixture.parse(ShippedData.text("mixture.properties")));
    }

    public Models with(Mixture other) {
        return new Models(network, classifier, placement, grammar, language, other);
    }
}
