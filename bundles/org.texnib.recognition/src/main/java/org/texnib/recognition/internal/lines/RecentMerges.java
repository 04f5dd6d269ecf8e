package org.texnib.recognition.internal.lines;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers a judge's answers, since a new stroke leaves nearly all clusters of a page as they were. */
public final class RecentMerges implements Agglomeration.Judge {
    /** Many pages' worth. */
    private static final int KEPT = 20_000;

    private record Pair(long one, long other) {}

    private final Agglomeration.Judge judge;
    private final Map<Pair, Double> recent = new ConcurrentHashMap<>();

    public RecentMerges(Agglomeration.Judge judge) {
        this.judge = judge;
    }

    @Override
    public double logOdds(Cluster one, Cluster other) {
        if (recent.size() > KEPT) {
            recent.clear();
        }
        return recent.computeIfAbsent(
                new Pair(one.fingerprint(), other.fingerprint()), pair -> judge.logOdds(one, other));
    }
}
