package org.texnib.recognition.internal.nbest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best ways to take one item from each of several lists, where scores add up. */
public final class Combinations {
    /** Their number grows exponentially with the lists, so even a caller who wants all gets no more. */
    private static final int MOST = 1000;

    /** An item of one list, after the way with index {@code before} through the earlier lists. */
    private record Step(int before, int item, double score) {}

    private Combinations() {}

    /** At most so many, the best first; none if there is no list. Each list must have its best first. */
    public static <T> List<List<T>> best(List<List<T>> lists, ToDoubleFunction<T> score, int count) {
        if (lists.size() < 2) {
            return lists.stream()
                    .flatMap(List::stream)
                    .limit(count)
                    .map(List::of)
                    .toList();
        }
        int wanted = Math.min(count, MOST);
        List<List<Step>> steps = new ArrayList<>();
        List<Step> ways = List.of(new Step(0, 0, 0));
        for (List<T> list : lists) {
            List<Step> longer = new ArrayList<>();
            for (int way = 0; way < ways.size(); way++) {
                // A pair is behind every pair that is no later in either list.
                for (int item = 0; item < Math.min(list.size(), wanted / (way + 1)); item++) {
                    longer.add(new Step(way, item, ways.get(way).score + score.applyAsDouble(list.get(item))));
                }
            }
            longer.sort(Comparator.comparingDouble(step -> -step.score));
            ways = longer.subList(0, Math.min(wanted, longer.size()));
            steps.add(ways);
        }
        List<List<T>> best = new ArrayList<>();
        while (best.size() < ways.size()) {
            List<T> items = new ArrayList<>();
            int way = best.size();
            for (int list = lists.size() - 1; list >= 0; list--) {
                Step step = steps.get(list).get(way);
                items.add(lists.get(list).get(step.item));
                way = step.before;
            }
            Collections.reverse(items);
            best.add(items);
        }
        return best;
    }
}
