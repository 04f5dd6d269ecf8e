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
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.internal.words.WordReader;

/** All that the standard recogniser has learnt. */
public record Models(
        StrokeNetwork network,
        WordReader words,
        SymbolClassifier classifier,
        PlacementModel placement,
        Grammar grammar,
        LanguageModel language,
        Mixture mixture) {
    /** Those of {@link ModelFiles#standard}. */
    public static Models shipped() {
        return load(ModelFiles.standard(), SymbolClassifier.standard());
    }

    public static Models load(ModelFiles files) {
        return load(files, SymbolClassifier.load(files));
    }

    private static Models load(ModelFiles files, SymbolClassifier classifier) {
        return new Models(
                files.read("strokes.weights", bytes -> new StrokeNetwork(Weights.parse(bytes))),
                WordReader.load(files),
                classifier,
                files.read("placement.weights", bytes -> new PlacementModel(Weights.parse(bytes))),
                files.readText("math.grammar", GrammarReader::read),
                files.read("language.ngrams", LanguageModel::parse)
                        .with(files.read("language.weights", bytes -> new NeuralModel(Weights.parse(bytes)))),
                files.readText("mixture.properties", Mixture::parse));
    }

    public Models with(Mixture other) {
        return new Models(network, words, classifier, placement, grammar, language, other);
    }
}
