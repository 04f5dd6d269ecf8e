package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.List;

/** The fewest insertions, deletions and substitutions that turn one list into another. */
public final class Diff {
    /** Beyond this many pairs, all between the common ends is one hunk. */
    private static final long MOST_PAIRS = 4_000_000;

    private Diff() {}

    /** The old items from start up to end give way to the new ones from newStart up to newEnd. */
    public record Hunk(int start, int end, int newStart, int newEnd) {
        boolean isInsertion() {
            return start == end;
        }
    }

    /** The runs of changes, in order. */
    public static List<Hunk> hunks(List<String> old, List<String> changed) {
        int from = 0;
        int end = old.size();
        int newEnd = changed.size();
        while (from < end && from < newEnd && old.get(from).equals(changed.get(from))) {
            from++;
        }
        while (from < end && from < newEnd && old.get(end - 1).equals(changed.get(newEnd - 1))) {
            end--;
            newEnd--;
        }
        if ((long) (end - from) * (newEnd - from) > MOST_PAIRS) {
            return List.of(new Hunk(from, end, from, newEnd));
        }
        return between(old.subList(from, end), changed.subList(from, newEnd), from);
    }

    private static List<Hunk> between(List<String> old, List<String> changed, int offset) {
        int[][] cost = costs(old, changed);
        List<Hunk> hunks = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < old.size() || j < changed.size()) {
            int start = i;
            int newStart = j;
            while ((i < old.size() || j < changed.size()) && !matches(old, changed, i, j)) {
                if (i < old.size() && j < changed.size() && cost[i][j] == cost[i + 1][j + 1] + 3) {
                    i++;
                    j++;
                } else if (i < old.size() && cost[i][j] == cost[i + 1][j] + 2) {
                    i++;
                } else {
                    j++;
                }
            }
            if (i > start || j > newStart) {
                hunks.add(new Hunk(offset + start, offset + i, offset + newStart, offset + j));
            }
            for (; matches(old, changed, i, j); j++) {
                i++;
            }
        }
        return hunks;
    }

    private static boolean matches(List<String> old, List<String> changed, int i, int j) {
        return i < old.size() && j < changed.size() && old.get(i).equals(changed.get(j));
    }

    /** Of each pair of tails. Two substitutions cost more than a deletion and an insertion that keep an item. */
    private static int[][] costs(List<String> old, List<String> changed) {
        int[][] cost = new int[old.size() + 1][changed.size() + 1];
        for (int i = old.size(); i >= 0; i--) {
            for (int j = changed.size(); j >= 0; j--) {
                if (i == old.size() || j == changed.size()) {
                    cost[i][j] = 2 * (old.size() - i + changed.size() - j);
                } else if (matches(old, changed, i, j)) {
                    cost[i][j] = cost[i + 1][j + 1];
                } else {
                    cost[i][j] = Math.min(cost[i + 1][j + 1] + 3, Math.min(cost[i + 1][j], cost[i][j + 1]) + 2);
                }
            }
        }
        return cost;
    }
}
