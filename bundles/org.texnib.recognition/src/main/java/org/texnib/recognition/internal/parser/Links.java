package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.layout.Relation;

/** The likely links between hypotheses. The scores are sharp, so a few for each keep the chart small. */
final class Links {
    static final int NO_PARENT = -1;

    private static final Relation[] RELATIONS = Relation.values();

    /**
     * One way to hang a hypothesis into the tree.
     *
     * @param relationBit as {@link Grammar#bit} gives it, or {@link Grammar#ROOT}
     */
    record Link(int child, int relationBit, int parent, double logProb) {}

    private final List<List<Link>> byChild = new ArrayList<>();
    private final List<List<Link>> byParent = new ArrayList<>();

    Links(Scores scores, Constraints constraints, Beam beam) {
        int count = scores.hypotheses().size();
        for (int h = 0; h < count; h++) {
            byChild.add(likeliest(h, scores, constraints, beam));
            byParent.add(new ArrayList<>());
        }
        for (List<Link> links : byChild) {
            for (Link link : links) {
                if (link.parent != NO_PARENT) {
                    byParent.get(link.parent).add(link);
                }
            }
        }
    }

    /** The best first. */
    List<Link> from(int child) {
        return byChild.get(child);
    }

    List<Link> to(int parent) {
        return byParent.get(parent);
    }

    private static List<Link> likeliest(int child, Scores scores, Constraints constraints, Beam beam) {
        List<Hypothesis> hypotheses = scores.hypotheses();
        Hypothesis own = hypotheses.get(child);
        boolean placed = constraints.isPlaced(own);
        List<Link> links = new ArrayList<>();
        if (!placed) {
            links.add(new Link(child, Grammar.ROOT, NO_PARENT, scores.rootLogProb(child)));
        }
        double best = links.isEmpty() ? Double.NEGATIVE_INFINITY : links.get(0).logProb;
        for (int parent = 0; parent < hypotheses.size(); parent++) {
            Hypothesis other = hypotheses.get(parent);
            if (other.strokes().meets(own.strokes())) {
                continue;
            }
            for (Relation relation : RELATIONS) {
                double logProb = scores.linkLogProb(child, relation, parent);
                if (logProb + other.logProb() > best - 2 * beam.regret()
                        && (!placed || constraints.admits(own, relation, other))) {
                    links.add(new Link(child, Grammar.bit(relation), parent, logProb));
                    best = Math.max(best, logProb + other.logProb());
                }
            }
        }
        // A link is worth no more than its parent: rival groupings of one parent must not crowd out other parents.
        links.sort(Comparator.comparingDouble(link -> -link.logProb
                - (link.parent == NO_PARENT ? 0 : hypotheses.get(link.parent).logProb())));
        List<Link> kept = new ArrayList<>(links.subList(0, Math.min(links.size(), beam.links())));
        kept.sort(Comparator.comparingDouble(link -> -link.logProb));
        return kept;
    }
}
