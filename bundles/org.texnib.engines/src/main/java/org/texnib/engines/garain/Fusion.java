package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rows of Table III: each classifier alone, and the ways to combine them. */
public enum Fusion {
    NEAREST_NEIGHBOUR,
    HMM,
    /** A symbol has the better of its two ranks. The other breaks a tie. */
    HIGHEST_RANK,
    /** The sum of the symbols that each classifier ranks lower. */
    BORDA_COUNT,
    /** A fitted weighting of the two ranks. */
    LOGISTIC_REGRESSION,
    /** Not in the paper: the regression also sees the scores behind the ranks, and the symbol's size and frequency. */
    LOGISTIC_REGRESSION_OF_SCORES;

    /** The regressions consider a symbol that either classifier has in so many first places. */
    private static final int CONSIDERED = 12;

    /** A symbol that some strokes may be. A higher score is better; a regression's is a log odds. */
    public record Choice(String symbol, double score) {}

    /** Each symbol once, the best first. */
    public List<Choice> rank(List<RuleBase.Verdict> verdicts, GarainModel.Decisions decisions) {
        List<RuleBase.Verdict> considered = considered(verdicts);
        Set<String> seen = new HashSet<>();
        List<Choice> choices = new ArrayList<>();
        for (RuleBase.Verdict verdict : considered) {
            choices.add(new Choice(verdict.rule().symbol(), score(verdict, considered, decisions)));
        }
        choices.sort(Comparator.comparingDouble(choice -> -choice.score));
        choices.removeIf(choice -> !seen.add(choice.symbol));
        return choices;
    }

    public static List<RuleBase.Verdict> considered(List<RuleBase.Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> Math.min(verdict.distanceRank(), verdict.hmmRank()) < CONSIDERED)
                .toList();
    }

    /** What {@link #LOGISTIC_REGRESSION} sees. */
    public static Regression.Evidence ranks(RuleBase.Verdict verdict) {
        return new Regression.Evidence(
                new double[] {1, rankScore(verdict.distanceRank()), rankScore(verdict.hmmRank())}, List.of());
    }

    /** What {@link #LOGISTIC_REGRESSION_OF_SCORES} sees. Scores count from the best of all the verdicts. */
    public static Regression.Evidence scores(RuleBase.Verdict verdict, List<RuleBase.Verdict> all) {
        double likeliest = Double.NEGATIVE_INFINITY;
        for (RuleBase.Verdict other : all) {
            likeliest = Math.max(likeliest, other.logProb());
        }
        double further = verdict.distance() - all.get(0).distance();
        double lessLikely = Math.min(30, likeliest - verdict.logProb());
        double[] numbers = {
            1,
            rankScore(verdict.distanceRank()),
            rankScore(verdict.hmmRank()),
            5 * further,
            2 * further / (verdict.distance() + 0.05),
            lessLikely / 5,
            Math.sqrt(lessLikely) / 2,
            verdict.logProbOfSize() / 2,
            verdict.rule().logFrequency() / 2 - 2.5
        };
        return new Regression.Evidence(numbers, List.of());
    }

    private double score(RuleBase.Verdict verdict, List<RuleBase.Verdict> all, GarainModel.Decisions decisions) {
        int first = verdict.distanceRank();
        int second = verdict.hmmRank();
        return switch (this) {
            case NEAREST_NEIGHBOUR -> -first;
            case HMM -> -second;
            case HIGHEST_RANK -> 1.0 / (2 + Math.max(first, second)) - Math.min(first, second);
            case BORDA_COUNT -> -first - second;
            case LOGISTIC_REGRESSION -> decisions.ranks().logits(ranks(verdict))[1];
            case LOGISTIC_REGRESSION_OF_SCORES -> decisions.scores().logits(scores(verdict, all))[1];
        };
    }

    private static double rankScore(int rank) {
        return Math.max(0, CONSIDERED - rank) / 4.0;
    }
}
