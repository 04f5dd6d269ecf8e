package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The connected components of the numbers from 0, as edges are added. */
public final class Components {
    private final int[] leaders;

    public Components(int size) {
        leaders = new int[size];
        Arrays.setAll(leaders, i -> i);
    }

    public void join(int one, int other) {
        leaders[leader(one)] = leader(other);
    }

    boolean areJoined(int one, int other) {
        return leader(one) == leader(other);
    }

    /** The component that joining the two would make. */
    List<Integer> union(int one, int other) {
        return IntStream.range(0, leaders.length)
                .filter(member -> areJoined(member, one) || areJoined(member, other))
                .boxed()
                .toList();
    }

    /** Each ascending, and in the order of their first members. */
    public List<List<Integer>> groups() {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int member = 0; member < leaders.length; member++) {
            groups.computeIfAbsent(leader(member), key -> new ArrayList<>()).add(member);
        }
        return List.copyOf(groups.values());
    }

    private int leader(int member) {
        int at = member;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
