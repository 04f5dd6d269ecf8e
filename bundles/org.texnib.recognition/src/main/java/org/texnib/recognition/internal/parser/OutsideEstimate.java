package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.parser.Links.Link;

/**
 * The most that the rest of the ink can add to a chart entry. An entry that has closed a symbol without that symbol's
 * likely child leaves the child an orphan, and is charged for it at once: this is what keeps the chart nearly linear.
 */
final class OutsideEstimate {
    /** What a stroke scores, as its share of a hypothesis, if that hangs by this link. */
    private record Option(StrokeSet own, StrokeSet parentStrokes, Link link, double share) {}

    private final Grammar grammar;
    private final Links links;
    private final List<Hypothesis> hypotheses;
    private final Option[][] options;
    private double ceiling;

    OutsideEstimate(Grammar grammar, Scores scores, Links links) {
        this.grammar = grammar;
        this.links = links;
        hypotheses = scores.hypotheses();
        options = new Option[scores.strokes()][];
        for (int stroke = 0; stroke < options.length; stroke++) {
            List<Option> all = new ArrayList<>();
            for (int h = 0; h < hypotheses.size(); h++) {
                Hypothesis own = hypotheses.get(h);
                if (own.strokes().has(stroke)) {
                    for (Link link : links.from(h)) {
                        double share =
                                (own.logProb() + link.logProb()) / own.strokes().size();
                        all.add(new Option(own.strokes(), parentStrokes(link), link, share));
                    }
                }
            }
            all.sort(Comparator.comparingDouble(option -> -option.share));
            options[stroke] = all.toArray(Option[]::new);
            ceiling += all.isEmpty() ? 0 : all.get(0).share;
        }
    }

    /** How far the best formula around an entry must fall short of every stroke having its own way. May be infinite. */
    double regret(int nonterminal, int first, StrokeSet strokes, double logProb) {
        double best = logProb + bestLink(first, grammar.standsIn(nonterminal), strokes);
        int open = grammar.takes(nonterminal);
        for (int stroke = 0; stroke < options.length; stroke++) {
            if (!strokes.has(stroke)) {
                best += bestShare(options[stroke], strokes, first, open);
            }
        }
        return ceiling - best;
    }

    private double bestLink(int child, int relations, StrokeSet taken) {
        for (Link link : links.from(child)) {
            if ((link.relationBit() & relations) != 0 && !parentStrokes(link).meets(taken)) {
                return link.logProb();
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    private static double bestShare(Option[] options, StrokeSet taken, int first, int open) {
        for (Option option : options) {
            if (!option.own.meets(taken)
                    && (!option.parentStrokes.meets(taken)
                            || option.link.parent() == first && (option.link.relationBit() & open) != 0)) {
                return option.share;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    private StrokeSet parentStrokes(Link link) {
        return link.parent() == Links.NO_PARENT
                ? StrokeSet.EMPTY
                : hypotheses.get(link.parent()).strokes();
    }
}
