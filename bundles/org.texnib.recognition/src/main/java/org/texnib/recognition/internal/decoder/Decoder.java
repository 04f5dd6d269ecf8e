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
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.language.Idioms;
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
import org.texnib.recognition.internal.structure.BoldMarks;
import org.texnib.recognition.internal.structure.Extents;
import org.texnib.recognition.internal.structure.Finisher;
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
    private final Constraints constraints;
    private final Function<Layout, Layout> finishing;
    private final Map<Layout, Layout> meanings = new IdentityHashMap<>();

    /** The notation is that of the hints' document. */
    public Decoder(Evidence evidence, Models models, Hints hints, DocumentModel notation) {
        this.evidence = evidence;
        this.models = models;
        this.hints = hints;
        this.notation = notation;
        constraints = new Constraints(hints.corrections());
        WordScorer words = new WordScorer(evidence, models, hints);
        symbols = new SymbolScorer(evidence, models, hints.profile(), words);
        Extents extents = new Extents(evidence.ink());
        NameMender names = new NameMender(evidence, models.words().names(hints.document()), extents, constraints);
        finishing = Function.<Layout>identity()
                .andThen(names::mended)
                .andThen(new WordMender(words, extents, constraints)::mended)
                .andThen(new WordSplitter(words, symbols::candidates, evidence.ink(), constraints)::split)
                .andThen(new Articles(constraints)::asWords)
                .andThen(new SignMender(constraints)::mended)
                .andThen(new Finisher(extents)::finished);
    }

    /** Every reading that the search keeps, the best first and not yet {@link #finished}. Several may mean the same. */
    public List<Reading> readings() {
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
                reranker.readings(parses),
                layout -> weight * evidence.placementLogDensity(layout) + Idioms.gain(layout));
        return FOR_NEURAL.rescored(placed, reranker::neuralGain);
    }

    /** What a parsed tree means. */
    public Layout finished(Layout parsed) {
        return meanings.computeIfAbsent(parsed, finishing);
    }

    public Recognition recognition() {
        List<Reading> readings = readings();
        Map<Reading, String> written = new IdentityHashMap<>();
        Function<Reading, String> latex =
                reading -> written.computeIfAbsent(reading, key -> Latex.write(finished(key.layout())));
        Set<String> seen = new HashSet<>();
        List<Reading> distinct = readings.stream()
                .filter(reading -> seen.add(latex.apply(reading)))
                .limit(hints.readings())
                .map(reading -> new Reading(finished(reading.layout()), reading.logProb()))
                .toList();
        return new Recognition(withBold(distinct), choices(readings, latex));
    }

    /** Letters that are marked as bold are offered so, in the second reading. */
    private List<Reading> withBold(List<Reading> readings) {
        Reading best = readings.get(0);
        Layout bold = hints.readings() > 1 ? BoldMarks.applied(best.layout(), evidence.ink()) : best.layout();
        if (bold.equals(best.layout())) {
            return readings;
        }
        List<Reading> offered = new ArrayList<>(readings);
        offered.add(1, new Reading(bold, best.logProb()));
        return offered.subList(0, Math.min(offered.size(), hints.readings()));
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
                Layout layout = finished((latex.apply(reading).equals(latex.apply(best)) ? best : reading).layout());
                layout.nodes()
                        .forEach(node -> belief.merge(new Read(node.strokes(), node.symbol()), weight, Double::sum));
            }
        }
        List<SymbolChoices> choices = new ArrayList<>();
        for (Layout node : finished(best.layout()).nodes()) {
            if (node.strokes().isEmpty()) {
                continue;
            }
            String written = Handwritten.of(Layout.of(node.symbol())).symbol();
            Stream<String> others = symbols.candidates(StrokeSet.of(node.strokes())).stream()
                    .map(Candidate::symbol)
                    .filter(symbol ->
                            !symbol.equals(written) || node.symbol().startsWith("\\text") && symbol.length() == 1);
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
