package org.texnib.engines.zhang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;

/** The intermediate graph G (Section 4.1), and the three trees that are derived from it (Section 4.2). */
public final class StrokeGraph {
    /** A stroke looks only at so many of the nearest. This bounds the work on a full page; few formulae have more. */
    private static final int NEIGHBOURS = 64;

    private final List<Outline> outlines;

    /** Where each stroke's edges lead, in the visiting order of Table 1: intersections, the regions, time. */
    private final List<List<Integer>> successors;

    /** The graph of ink that has at least one stroke. */
    public StrokeGraph(Ink ink) {
        outlines = ink.strokes().stream().map(Outline::new).toList();
        successors = strokes().mapToObj(this::successorsOf).toList();
    }

    public List<Element> edges() {
        List<Element> edges = new ArrayList<>();
        strokes().forEach(from -> successors.get(from).forEach(to -> edges.add(new Element(from, to))));
        return edges;
    }

    /** Tree-Time, Tree-Left-R1 and Tree-0-R1. The last two are equal if the first stroke is the leftmost. */
    public List<StrokeTree> trees() {
        return List.of(timeTree(), leftTree(), firstTree());
    }

    /** Tree-Time: the strokes as they were written. Only this tree is sure to hold them all. */
    public StrokeTree timeTree() {
        return new StrokeTree(
                0, strokes().skip(1).mapToObj(to -> new Element(to - 1, to)).toList());
    }

    /** Tree-Left-R1. */
    public StrokeTree leftTree() {
        return depthFirst(strokes()
                .boxed()
                .min(Comparator.comparingDouble(s -> outlines.get(s).box().left()))
                .orElseThrow());
    }

    /** Tree-0-R1. */
    public StrokeTree firstTree() {
        return depthFirst(0);
    }

    private StrokeTree depthFirst(int root) {
        List<Element> edges = new ArrayList<>();
        boolean[] visited = new boolean[outlines.size()];
        Deque<Element> waiting = new ArrayDeque<>(List.of(Element.node(root)));
        while (!waiting.isEmpty()) {
            Element edge = waiting.pop();
            if (visited[edge.to()]) {
                continue;
            }
            visited[edge.to()] = true;
            if (!edge.isNode()) {
                edges.add(edge);
            }
            List<Integer> next = successors.get(edge.to());
            for (int i = next.size() - 1; i >= 0; i--) {
                waiting.push(new Element(edge.to(), next.get(i)));
            }
        }
        return new StrokeTree(root, edges);
    }

    /** Definition 3. */
    private List<Integer> successorsOf(int stroke) {
        Cancellation.check();
        Outline own = outlines.get(stroke);
        List<Integer> near = neighboursLeftToRight(stroke);
        Set<Integer> found = new LinkedHashSet<>();
        near.stream()
                .filter(other -> other > stroke && own.intersects(outlines.get(other)))
                .sorted()
                .forEach(found::add);
        double[] angles = near.stream()
                .mapToDouble(
                        other -> Region.angle(own.box(), outlines.get(other).box()))
                .toArray();
        for (Region region : Region.values()) {
            for (int i = 0; i < angles.length; i++) {
                if (region.contains(angles[i]) && sees(stroke, near.get(i), near)) {
                    found.add(near.get(i));
                    break;
                }
            }
        }
        if (stroke + 1 < outlines.size()) {
            found.add(stroke + 1);
        }
        return List.copyOf(found);
    }

    private List<Integer> neighboursLeftToRight(int stroke) {
        double[] gaps = new double[outlines.size()];
        Arrays.setAll(gaps, other -> outlines.get(stroke).squaredGapTo(outlines.get(other)));
        return strokes()
                .filter(other -> other != stroke)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> gaps[other]))
                .limit(NEIGHBOURS)
                .sorted(Comparator.comparingDouble(
                        other -> outlines.get(other).box().centreX()))
                .toList();
    }

    /** Definition 1. */
    private boolean sees(int stroke, int target, List<Integer> obstacles) {
        Outline.Line sight = outlines.get(stroke).shortestLineTo(outlines.get(target));
        for (int obstacle : obstacles) {
            if (obstacle != target && outlines.get(obstacle).crosses(sight)) {
                return false;
            }
        }
        return true;
    }

    private IntStream strokes() {
        return IntStream.range(0, outlines.size());
    }
}
