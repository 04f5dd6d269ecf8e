package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.PRIOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Parse;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Chooses the symbols of each parse by a beam search, and ranks the readings, with the language model's help. */
public final class Reranker {
    private static final int BEAM = 10;
    private static final int NARROW_BEAM = 3;
    private static final double CLOSE = 3;
    private static final int CANDIDATES = 7;

    /** A candidate or a draft this far below the best is dropped, so no language model overrides clear ink. */
    private static final double MARGIN = 12;

    private static final Comparator<Draft> BEST_FIRST = (a, b) -> Double.compare(b.logProb, a.logProb);

    private final LanguageModel model;
    private final Mixture mixture;
    private final Expectation expectation;
    private final Repetition repetition;
    private final Optional<Rescorer> rescorer;

    /** The symbols chosen so far, in reading order, and what they suggest of the formula. */
    private record Draft(Choice[] chosen, Cursor cursor, Expectation.Belief belief, double logProb) {}

    /** For one recognition. */
    public Reranker(LanguageModel model, DocumentModel notation, Repetition repetition, Mixture mixture) {
        this.repetition = repetition;
        this.model = model;
        this.mixture = mixture;
        expectation = new Expectation(model, notation, mixture);
        rescorer = model.neural().map(neural -> new Rescorer(neural, model.tokens(), expectation));
    }

    /** The best readings of these parses, the best first. */
    public List<Reading> readings(List<Parse> parses) {
        record Finished(Parse parse, Choice[] chosen, double logProb) {}
        List<Finished> finished = new ArrayList<>();
        for (Parse parse : parses) {
            Cancellation.check();
            double shortfall = parses.get(0).logProb() - parse.logProb();
            // A parse that starts far behind needs only its best few choices of symbols.
            int beam = shortfall < CLOSE ? BEAM : NARROW_BEAM;
            Draft empty = new Draft(new Choice[0], Cursor.START, expectation.start(), parse.logProb());
            for (Draft draft : row(parse.root(), List.of(empty), beam)) {
                double end =
                        expectation.of(draft.cursor, draft.belief, TokenIds.END).score();
                finished.add(new Finished(parse, draft.chosen, draft.logProb + end));
            }
        }
        finished.sort((a, b) -> Double.compare(b.logProb, a.logProb));
        return finished.stream()
                .map(one -> new Reading(
                        layout(one.parse.root(), Arrays.asList(one.chosen).iterator()), one.logProb))
                .toList();
    }

    /** What the neural model adds to the score of a reading. */
    public double neuralGain(Layout reading) {
        return rescorer.map(present -> present.gain(reading)).orElse(0.0);
    }

    /** Reads in the order of {@link Cursor#read}. */
    private List<Draft> row(Parse.Node first, List<Draft> before, int beam) {
        List<Draft> drafts = before;
        for (Parse.Node node = first; node != null; node = node.children().get(Relation.RIGHT)) {
            drafts = symbol(node, drafts, beam);
            for (Map.Entry<Relation, Parse.Node> child : node.children().entrySet()) {
                Relation relation = child.getKey();
                if (Cursor.isPart(relation)) {
                    List<Draft> opened = drafts.stream()
                            .map(d -> after(d, TokenIds.opens(relation), d.cursor.opened(relation)))
                            .toList();
                    drafts = row(child.getValue(), opened, beam).stream()
                            .map(d -> after(d, TokenIds.END, d.cursor.closed()))
                            .toList();
                }
            }
        }
        return drafts;
    }

    private List<Draft> symbol(Parse.Node node, List<Draft> drafts, int beam) {
        List<Candidate> candidates = node.candidates();
        List<Draft> longer = new ArrayList<>();
        for (Candidate candidate : candidates.subList(0, Math.min(CANDIDATES, candidates.size()))) {
            // The parse's own score already has the best candidate in it.
            double shortfall = candidates.get(0).logProb() - candidate.logProb();
            Choice choice = new Choice(node.strokes(), candidate);
            for (Draft draft : drafts) {
                if (shortfall < MARGIN && drafts.get(0).logProb - draft.logProb + shortfall < MARGIN) {
                    longer.add(extended(draft, choice, draft.logProb - shortfall));
                }
            }
        }
        longer.sort(BEST_FIRST);
        return longer.subList(0, Math.min(beam, longer.size()));
    }

    private Draft extended(Draft draft, Choice choice, double start) {
        Cursor cursor = draft.cursor;
        Expectation.Belief belief = draft.belief;
        double logProb = start + repetition.gain(choice, draft.chosen);
        for (int token : model.tokens().of(choice.symbol())) {
            Expectation.Step step = expectation.of(cursor, belief, token);
            logProb += step.score() - mixture.of(PRIOR) * model.priorLogProb(token);
            belief = step.belief();
            cursor = cursor.after(token);
        }
        Choice[] chosen = Arrays.copyOf(draft.chosen, draft.chosen.length + 1);
        chosen[draft.chosen.length] = choice;
        return new Draft(chosen, cursor, belief, logProb);
    }

    private Draft after(Draft draft, int token, Cursor next) {
        Expectation.Step step = expectation.of(draft.cursor, draft.belief, token);
        return new Draft(draft.chosen, next, step.belief(), draft.logProb + step.score());
    }

    private static Layout layout(Parse.Node node, Iterator<Choice> chosen) {
        String symbol = chosen.next().symbol();
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> {
            if (Cursor.isPart(relation)) {
                children.put(relation, layout(child, chosen));
            }
        });
        Parse.Node right = node.children().get(Relation.RIGHT);
        if (right != null) {
            children.put(Relation.RIGHT, layout(right, chosen));
        }
        return new Layout(symbol, node.strokes().toList(), children);
    }
}
