package org.texnib.evaluation.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Strokes grouped into labelled symbols, and labelled links between the symbols. */
public record LabelGraph(List<Segment> segments, List<Link> links) {
    /** The graph of no answer. */
    public static final LabelGraph EMPTY = new LabelGraph(List.of(), List.of());

    /** One symbol, and the names of its strokes. */
    public record Segment(String label, List<String> strokes) {
        public Segment {
            strokes = List.copyOf(strokes);
        }
    }

    /** A relation from every stroke of one segment to every stroke of another, both given by index. */
    public record Link(int from, int to, String label) {}

    /** Refuses a segment without strokes, and a stroke in two segments. */
    public LabelGraph {
        segments = List.copyOf(segments);
        links = List.copyOf(links);
        Set<String> seen = new HashSet<>();
        for (Segment segment : segments) {
            if (segment.strokes().isEmpty()) {
                throw new IllegalArgumentException("the symbol " + segment.label() + " has no strokes");
            }
            for (String stroke : segment.strokes()) {
                if (!seen.add(stroke)) {
                    throw new IllegalArgumentException("the stroke " + stroke + " is in two symbols");
                }
            }
        }
    }

    /**
     * The graph as CROHME 2013 scored it: what hangs from the child of a link inherits that link, so that in
     * {@code x^{2n}} the n too is a superscript of the x.
     */
    public LabelGraph inherited() {
        int size = segments.size();
        BitSet[] reach = new BitSet[size];
        BitSet[] linked = new BitSet[size];
        for (int i = 0; i < size; i++) {
            reach[i] = new BitSet(size);
            linked[i] = new BitSet(size);
            linked[i].set(i);
        }
        for (Link link : links) {
            reach[link.from()].set(link.to());
            linked[link.from()].set(link.to());
        }
        for (int via = 0; via < size; via++) {
            for (BitSet from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
        List<Link> all = new ArrayList<>(links);
        for (Link link : links) {
            BitSet heirs = (BitSet) reach[link.to()].clone();
            heirs.andNot(linked[link.from()]);
            linked[link.from()].or(heirs);
            heirs.stream().forEach(heir -> all.add(new Link(link.from(), heir, link.label())));
        }
        return new LabelGraph(segments, all);
    }
}
