package org.texnib.evaluation.run;

import java.util.List;
import org.texnib.evaluation.measure.Interval;

/** The figures that every evaluation shows. */
public final class Accuracy implements Measure<Accuracy.Score> {
    private static final int SHOWN = 5;

    /** See {@link Trial}. */
    public record Score(int rank, int tokens, int tokenErrors, double millis) {}

    @Override
    public Score score(Trial trial) {
        return new Score(trial.rank(), trial.truthTokens().size(), trial.tokenErrors(), trial.millis());
    }

    @Override
    public List<Figure> figures(List<Score> scores, int files) {
        double[] millis = scores.stream().mapToDouble(Score::millis).toArray();
        return List.of(
                Figure.share("Expressions right", within(scores, 1), files),
                Figure.share("Among the first five", within(scores, SHOWN), files),
                Figure.share(
                        "Token error rate",
                        scores.stream().mapToLong(Score::tokenErrors).sum(),
                        scores.stream().mapToLong(Score::tokens).sum()),
                Figure.of("Median time", "%.1f ms", Interval.percentile(millis, 50)),
                Figure.of("95th percentile time", "%.1f ms", Interval.percentile(millis, 95)));
    }

    private static long within(List<Score> scores, int readings) {
        return scores.stream()
                .filter(score -> score.rank() >= 0 && score.rank() < readings)
                .count();
    }
}
