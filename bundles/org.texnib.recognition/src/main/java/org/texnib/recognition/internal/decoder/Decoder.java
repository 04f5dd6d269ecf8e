package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.language.Repetition;
import org.texnib.recognition.internal.language.Reranker;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.CorrectedLinks;
import org.texnib.recognition.internal.parser.Parse;
import org.texnib.recognition.internal.parser.Parser;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** From evidence to readings: hypotheses, the parse, and re-ranking. */
public final class Decoder {
    private static final int CHOICES = 10;

    /** Readings this far below the best have no say in how sure a symbol is. */
    private static final double NEGLIGIBLE = 6;

    private static final NBestRescoring FOR_PLACEMENT = new NBestRescoring(24, 7);
    private static final NBestRescoring FOR_NEURAL = new NBestRescoring(10, 5);

    private final Evidence evidence;
    private final Models models;
    private final Hints hints;
    private final DocumentModel notation;
    private final SymbolScorer symbols;

    /** The notation is that of the hints' document. */
    public Decoder(Evidence evidence, Models models, Hints hints, DocumentModel notation) {
        this.evidence = evidence;
        this.models = models;
        this.hints = hints;
        this.notation = notation;
        symbols = new SymbolScorer(evidence, models, hints.profile());
    }

    /** Every reading that the search keeps, the best first. Several may have the same LaTeX. */
    public List<Reading> readings() {
        Constraints constraints = new Constraints(hints.corrections());
        Scores scores = new CorrectedLinks(
                new NetworkScores(evidence.strokes(), symbols.hypotheses(constraints), models.mixture()), constraints);
        List<Parse> parses = new Parser(models.grammar())
                .parse(
                        scores,
                        constraints,
                        strokes -> evidence.ink().select(strokes.toList()).box().left());
        Repetition repetition = new Repetition(evidence::likeness, models.mixture());
        Reranker reranker = new Reranker(models.language(), notation, repetition, models.mixture());
        double weight = models.mixture().of(Mixture.Weight.PLACEMENT);
        List<Reading> placed = FOR_PLACEMENT.rescored(
                reranker.readings(parses), layout -> weight * evidence.placementLogDensity(layout));
        return FOR_NEURAL.rescored(placed, reranker::neuralGain);
    }

    public Recognition recognition() {
        List<Reading> readings = readings();
        Map<Reading, String> written = new IdentityHashMap<>();
        Function<Reading, String> latex = reading -> written.computeIfAbsent(reading, key -> Latex.write(key.layout()));
        Set<String> seen = new HashSet<>();
        List<Reading> distinct = readings.stream()
                .filter(reading -> seen.add(latex.apply(reading)))
                .limit(hints.readings())
                .toList();
        return new Recognition(distinct, choices(readings, latex));
    }

    private List<SymbolChoices> choices(List<Reading> readings, Function<Reading, String> latex) {
        record Read(List<Integer> strokes, String symbol) {}
        Reading best = readings.get(0);
        Map<Read, Double> belief = new HashMap<>();
        double total = 0;
        for (Reading reading : readings) {
            if (reading.logProb() > best.logProb() - NEGLIGIBLE) {
                double weight = Vectors.exp((float) (reading.logProb() - best.logProb()));
                total += weight;
                // Another way to the same LaTeX, such as sin in one piece or three, is no doubt.
                Layout layout = latex.apply(reading).equals(latex.apply(best)) ? best.layout() : reading.layout();
                layout.nodes()
                        .forEach(node -> belief.merge(new Read(node.strokes(), node.symbol()), weight, Double::sum));
            }
        }
        List<SymbolChoices> choices = new ArrayList<>();
        for (Layout node : best.layout().nodes()) {
            Stream<String> others =
                    symbols.candidates(StrokeSet.of(node.strokes())).stream().map(Candidate::symbol);
            choices.add(new SymbolChoices(
                    node.strokes(),
                    Math.min(1, belief.get(new Read(node.strokes(), node.symbol())) / total),
                    Stream.concat(Stream.of(node.symbol()), others)
                            .distinct()
                            .limit(CHOICES)
                            .toList()));
        }
        return choices;
    }
}
