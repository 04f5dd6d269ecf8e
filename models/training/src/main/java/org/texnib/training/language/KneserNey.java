package org.texnib.training.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.texnib.recognition.internal.language.NGrams;
import org.texnib.recognition.internal.language.TokenIds;

/** Estimates an n-gram model by interpolated Kneser-Ney smoothing. */
final class KneserNey {
    /** By count. Long n-grams that were seen once are dropped altogether, which quarters the file. */
    private static final double[] DISCOUNTS = {0, 0.8, 1.3, 1.7};

    private static final int LONGEST_HISTORY_OF_SINGLETONS = 2;

    private final int vocabulary;

    /** By length of history. */
    private final List<Map<Long, Integer>> counts = new ArrayList<>();

    KneserNey(int vocabulary) {
        this.vocabulary = vocabulary;
        for (int length = 0; length <= TokenIds.HISTORY; length++) {
            counts.add(new HashMap<>());
        }
    }

    /** A shorter n-gram counts the different longer ones that end in it. */
    void add(long history, int token) {
        int length = TokenIds.length(history);
        while (length >= 0
                && counts.get(length).merge(TokenIds.latest(history, length) << TokenIds.BITS | token, 1, Integer::sum)
                        == 1) {
            length--;
        }
    }

    NGrams estimate() {
        SortedMap<Long, Double> logProbs = new TreeMap<>();
        Map<Long, Integer> unigrams = counts.get(0);
        double total = unigrams.values().stream().mapToInt(Integer::intValue).sum() + vocabulary;
        for (long token = 1; token < vocabulary; token++) {
            logProbs.put(token, Math.log((unigrams.getOrDefault(token, 0) + 1) / total));
        }
        for (int length = 1; length <= TokenIds.HISTORY; length++) {
            addOrder(length, NGrams.of(logProbs), logProbs);
        }
        return NGrams.of(logProbs);
    }

    private void addOrder(int length, NGrams shorter, Map<Long, Double> logProbs) {
        Map<Long, Double> totals = new HashMap<>();
        Map<Long, Double> spared = new HashMap<>();
        counts.get(length).forEach((key, count) -> {
            totals.merge(key >>> TokenIds.BITS, (double) count, Double::sum);
            spared.merge(key >>> TokenIds.BITS, discount(length, count), Double::sum);
        });
        counts.get(length).forEach((key, count) -> {
            long history = key >>> TokenIds.BITS;
            double own = (count - discount(length, count)) / totals.get(history);
            if (own > 0) {
                double backOff = spared.get(history) / totals.get(history);
                double lower = Math.exp(shorter.logProb(history, (int) TokenIds.latest(key, 1)));
                logProbs.put(key, Math.log(own + backOff * lower));
                logProbs.put(history << TokenIds.BITS, Math.log(backOff));
            }
        });
    }

    private static double discount(int length, int count) {
        return count == 1 && length > LONGEST_HISTORY_OF_SINGLETONS
                ? 1
                : DISCOUNTS[Math.min(count, DISCOUNTS.length - 1)];
    }
}
