package org.texnib.engines.alvaro;

import java.util.Map;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Relation;

/** The spatial relationships of section 5.3 in one ink. Outside a search region, a probability is 0. */
final class RelationModel {
    /** A symbol hypothesis, and the links by which it can have children. */
    record Placed(StrokeSet strokes, Region region, Map<Relation, Link> links) {}

    private final Geometry geometry;
    private final Statistics statistics;
    private final double left;

    RelationModel(Geometry geometry, Statistics statistics) {
        this.geometry = geometry;
        this.statistics = statistics;
        left = geometry.box().left();
    }

    Placed place(StrokeSet strokes, Candidate candidate) {
        return new Placed(
                strokes, geometry.region(strokes, Typography.of(candidate.symbol())), Link.from(candidate.role()));
    }

    /** That the symbol is the expression's first: only a limit or a numerator sticks out to the left of that. */
    double rootLogProb(Placed symbol) {
        return -4 * (symbol.region.box().left() - left) / geometry.size().diagonal();
    }

    /** That two symbols are linked, before their regions are known. */
    double linkLogProb(Placed child, Relation relation, Placed parent) {
        Link link = parent.links.get(relation);
        if (link == null
                || parent.strokes.meets(child.strokes)
                || !link.reaches(parent.region.box(), child.region.box(), geometry.size())) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] features = parent.region.features(child.region, geometry.size());
        return statistics.links().get(link).logPosterior(Statistics.YES, features);
    }

    /** The first factor of equation 9: log p_GMM(r | h(B, C)). */
    double relationLogProb(Placed child, StrokeSet childRegion, Relation relation, Placed parent, StrokeSet term) {
        Link link = parent.links.get(relation);
        Region b = parent.region.grownTo(geometry.box(base(relation, parent, term)));
        Region c = child.region.grownTo(geometry.box(childRegion));
        if (link == null || !link.reaches(b.box(), c.box(), geometry.size())) {
            return Double.NEGATIVE_INFINITY;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (Link.Way way : link.ways()) {
            double[] features = way.features(b, c, geometry.size());
            best = Math.max(
                    best, statistics.relations().logPosterior(way.spatial().ordinal(), features));
        }
        return best;
    }

    /** The second factor of equation 9: the log of 1 / (1 + distance). Regions out of each other's sight never join. */
    double penaltyLogProb(StrokeSet childRegion, Relation relation, Placed parent, StrokeSet term) {
        return -StrictMath.log1p(geometry.graph().distance(base(relation, parent, term), childRegion));
    }

    /** The region B: the whole term for what follows it, but only its symbol for a script or a part. */
    private static StrokeSet base(Relation relation, Placed parent, StrokeSet term) {
        return relation == Relation.RIGHT ? term : parent.strokes;
    }
}
