package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Arrays;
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
        Leaders leaders = new Leaders(beam);
        if (!placed) {
            double logProb = scores.rootLogProb(child);
            leaders.add(new Link(child, Grammar.ROOT, NO_PARENT, logProb), logProb);
        }
        for (int parent = 0; parent < hypotheses.size(); parent++) {
            Hypothesis other = hypotheses.get(parent);
            if (other.strokes().meets(own.strokes())) {
                continue;
            }
            // A link is worth no more than its parent: rival groupings of one parent must not crowd out other parents.
            double parentLogProb = other.logProb();
            for (Relation relation : RELATIONS) {
                double logProb = scores.linkLogProb(child, relation, parent);
                if (leaders.hasRoomFor(logProb + parentLogProb)
                        && (!placed || constraints.admits(own, relation, other))) {
                    leaders.add(new Link(child, Grammar.bit(relation), parent, logProb), logProb + parentLogProb);
                }
            }
        }
        leaders.links.sort(Comparator.comparingDouble(link -> -link.logProb));
        return leaders.links;
    }

    /** The worthiest links so far, the worthiest first. */
    private static final class Leaders {
        private final Beam beam;
        private final List<Link> links = new ArrayList<>();
        private final double[] worths;

        Leaders(Beam beam) {
            this.beam = beam;
            worths = new double[beam.links() + 1];
            Arrays.fill(worths, Double.NEGATIVE_INFINITY);
        }

        boolean hasRoomFor(double worth) {
            return worth > worths[beam.links() - 1] && worth > worths[0] - 2 * beam.regret();
        }

        void add(Link link, double worth) {
            int place = links.size();
            for (; place > 0 && worths[place - 1] < worth; place--) {
                worths[place] = worths[place - 1];
            }
            worths[place] = worth;
            links.add(place, link);
            if (links.size() > beam.links()) {
                links.remove(beam.links());
            }
        }
    }
}
