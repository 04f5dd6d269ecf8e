package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.Mixture.Weight.DOCUMENT;
import static org.texnib.recognition.internal.Mixture.Weight.GRAMMAR;
import static org.texnib.recognition.internal.Mixture.Weight.LANGUAGE;
import static org.texnib.recognition.internal.Mixture.Weight.PRIOR;
import static org.texnib.recognition.internal.Mixture.Weight.REPEAT;
import static org.texnib.recognition.internal.Mixture.Weight.TOKEN;
import static org.texnib.recognition.internal.Mixture.Weight.UNMATCHED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.Cancellation;
import org.texnib.recognition.internal.Mixture;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Parse;
import org.texnib.recognition.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Chooses the symbols of each parse by a beam search, and ranks the readings, with the language model's help. */
public record Reranker(LanguageModel model, Notation notation, Mixture mixture) {
    private static final int PARSES = 16;
    private static final int BEAM = 10;
    private static final int CANDIDATES = 7;

    /** A candidate or a draft this far below the best is dropped, so no language model overrides clear ink. */
    private static final double MARGIN = 12;

    /** No token is rarer than this to the model: nonsense is allowed, at a bounded price. */
    private static final double RAREST = -11;

    private static final Comparator<Draft> BEST_FIRST = (a, b) -> Double.compare(b.logProb, a.logProb);

    /** The symbols chosen so far, in reading order. */
    private record Draft(Candidate[] chosen, Cursor cursor, double logProb) {}

    /** All readings that the search keeps, the best first. */
    public List<Reading> readings(List<Parse> parses) {
        List<Reading> readings = new ArrayList<>();
        for (Parse parse : parses.subList(0, Math.min(PARSES, parses.size()))) {
            Cancellation.check();
            double start = parse.logProb() + mixture.of(GRAMMAR) * parse.rulesLogProb();
            for (Draft draft : row(parse.root(), List.of(new Draft(new Candidate[0], Cursor.START, start)))) {
                Layout layout = layout(parse.root(), Arrays.asList(draft.chosen).iterator());
                double end = score(draft.cursor, Tokens.END) - mixture.of(UNMATCHED) * Brackets.unmatched(draft.chosen);
                readings.add(new Reading(layout, draft.logProb + end));
            }
        }
        readings.sort(Comparator.comparingDouble(reading -> -reading.logProb()));
        return readings;
    }

    /** Reads in the order of {@link Cursor#read}. */
    private List<Draft> row(Parse.Node first, List<Draft> before) {
        List<Draft> drafts = before;
        for (Parse.Node node = first; node != null; node = node.children().get(Relation.RIGHT)) {
            drafts = symbol(node.candidates(), drafts);
            for (Map.Entry<Relation, Parse.Node> child : node.children().entrySet()) {
                Relation relation = child.getKey();
                if (Cursor.isPart(relation)) {
                    List<Draft> opened = drafts.stream()
                            .map(d -> new Draft(
                                    d.chosen,
                                    d.cursor.opened(relation),
                                    d.logProb + score(d.cursor, Tokens.opens(relation))))
                            .toList();
                    drafts = row(child.getValue(), opened).stream()
                            .map(d -> new Draft(d.chosen, d.cursor.closed(), d.logProb + score(d.cursor, Tokens.END)))
                            .toList();
                }
            }
        }
        return drafts;
    }

    private List<Draft> symbol(List<Candidate> candidates, List<Draft> drafts) {
        List<Draft> longer = new ArrayList<>();
        for (Candidate candidate : candidates.subList(0, Math.min(CANDIDATES, candidates.size()))) {
            // The parse's own score already has the best candidate in it.
            double shortfall = candidates.get(0).logProb() - candidate.logProb();
            for (Draft draft : drafts) {
                if (shortfall < MARGIN && drafts.get(0).logProb - draft.logProb + shortfall < MARGIN) {
                    longer.add(extended(draft, candidate, draft.logProb - shortfall));
                }
            }
        }
        longer.sort(BEST_FIRST);
        return longer.subList(0, Math.min(BEAM, longer.size()));
    }

    private Draft extended(Draft draft, Candidate candidate, double start) {
        Cursor cursor = draft.cursor;
        double logProb = start;
        for (int token : model.tokens().of(candidate.symbol())) {
            logProb += score(cursor, token) - mixture.of(PRIOR) * Math.max(RAREST, model.priorLogProb(token));
            cursor = cursor.after(token);
        }
        Candidate[] chosen = Arrays.copyOf(draft.chosen, draft.chosen.length + 1);
        chosen[draft.chosen.length] = candidate;
        return new Draft(chosen, cursor, logProb + (isRepeated(candidate, draft.chosen) ? mixture.of(REPEAT) : 0));
    }

    /** A formula tends to use a letter again, which n-grams are too short to see. */
    private static boolean isRepeated(Candidate candidate, Candidate[] earlier) {
        if (candidate.role() == Role.LETTER) {
            for (Candidate other : earlier) {
                if (other.symbol().equals(candidate.symbol())) {
                    return true;
                }
            }
        }
        return false;
    }

    private double score(Cursor cursor, int token) {
        double general = Math.max(RAREST, model.logProb(cursor, token));
        double gain = notation.isEmpty() ? 0 : notation.gain(cursor, token, general, model.priorLogProb(token));
        return mixture.of(LANGUAGE) * general + mixture.of(DOCUMENT) * gain + mixture.of(TOKEN);
    }

    private static Layout layout(Parse.Node node, Iterator<Candidate> chosen) {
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
