package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.Rule;

/**
 * Decides segmentation, symbols and structure together, as Álvaro, Sánchez and Benedí (2016) do: a narrow pass first,
 * and wider ones only if that finds no parse.
 */
public record Parser(Grammar grammar, List<Beam> passes, int mostParses) {
    private static final List<Beam> FOR_SHARP_SCORES =
            List.of(new Beam(14, 8, 12, 160), new Beam(30, 12, 10, 240), new Beam(200, 24, 4, 320));

    private static final int SHARP_PARSES = 16;

    /** The rivals of the best parse must have this much room under a pass's limit, or a wider pass is worth its time. */
    private static final double ROOM = 6;

    public Parser(Grammar grammar) {
        this(grammar, FOR_SHARP_SCORES, SHARP_PARSES);
    }

    public Parser(Grammar grammar, List<Beam> passes) {
        this(grammar, passes, Integer.MAX_VALUE);
    }

    /**
     * The best parses, the best first; at least one.
     *
     * @param left how far left some strokes are, to put pieces in order if no parse covers the ink
     */
    public List<Parse> parse(Scores scores, Constraints constraints, ToDoubleFunction<StrokeSet> left) {
        List<Entry> complete = List.of();
        List<Entry> pieces = new ArrayList<>();
        for (Beam beam : passes) {
            Chart chart = new Chart(grammar, scores, constraints, beam);
            List<Entry> found = chart.complete();
            if (complete.isEmpty()
                    || !found.isEmpty() && logProb(found.get(0), scores) >= logProb(complete.get(0), scores)) {
                complete = found;
            }
            if (!found.isEmpty() && found.get(0).regret() < beam.regret() - ROOM) {
                break;
            }
            pieces.addAll(chart.formulae());
        }
        if (complete.isEmpty()) {
            return List.of(patchwork(pieces, scores, left));
        }
        return complete.stream()
                .limit(mostParses)
                .map(entry -> whole(entry, scores))
                .toList();
    }

    private static double logProb(Entry complete, Scores scores) {
        return complete.logProb() + scores.rootLogProb(complete.first());
    }

    private static Parse whole(Entry entry, Scores scores) {
        List<Rule> rules = new ArrayList<>();
        return new Parse(Parse.derive(entry, scores.hypotheses(), rules), rules, logProb(entry, scores));
    }

    /** The largest pieces that parsed, then the best lone symbols for what is left, in a row. */
    private static Parse patchwork(List<Entry> pieces, Scores scores, ToDoubleFunction<StrokeSet> left) {
        record Piece(StrokeSet strokes, Parse.Node root) {}
        List<Piece> offered = new ArrayList<>();
        pieces.stream()
                .sorted(Comparator.comparingDouble(entry -> -2 * entry.strokes().size() - entry.logProb()))
                .filter(entry -> entry.logProb() > -2 * entry.strokes().size())
                .limit(StrokeSet.CAPACITY * 8)
                .forEach(entry -> offered.add(
                        new Piece(entry.strokes(), whole(entry, scores).root())));
        scores.hypotheses().stream()
                .sorted(Comparator.comparingDouble(
                        h -> -h.logProb() / h.strokes().size()))
                .forEach(h ->
                        offered.add(new Piece(h.strokes(), new Parse.Node(h.strokes(), h.candidates(), Map.of()))));
        List<Piece> chosen = new ArrayList<>();
        StrokeSet covered = StrokeSet.EMPTY;
        for (Piece piece : offered) {
            if (!piece.strokes.meets(covered)) {
                chosen.add(piece);
                covered = covered.union(piece.strokes);
            }
        }
        chosen.sort(Comparator.comparingDouble(piece -> left.applyAsDouble(piece.strokes)));
        return new Parse(
                chosen.stream().map(Piece::root).reduce(Parse.Node::followedBy).orElseThrow(), List.of(), 0);
    }
}
