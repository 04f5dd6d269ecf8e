package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** How soon a {@link SimulatedUser} gets the formula right. */
public final class Effort implements Measure<Effort.Score> {
    private static final int MOST_ACTIONS = 3;

    private final SimulatedUser user;

    /** The actions that were needed; none if three were not enough. */
    public record Score(OptionalInt actions, boolean segmented) {}

    public Effort(SimulatedUser user) {
        this.user = user;
    }

    @Override
    public Score score(Trial trial) {
        return new Score(user.actions(trial, MOST_ACTIONS), trial.sample().isSegmented());
    }

    @Override
    public List<Figure> figures(List<Score> scores, int files) {
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.share("Right within one action", within(scores, 1), files),
                Figure.share("Right within two actions", within(scores, 2), files),
                Figure.share("Right within three actions", within(scores, MOST_ACTIONS), files)));
        int misread = scores.size() - (int) within(scores, 0);
        if (misread > 0) {
            figures.add(Figure.share(
                    "Of the misread, within three", within(scores, MOST_ACTIONS) - within(scores, 0), misread));
        }
        long blind = scores.stream().filter(score -> !score.segmented()).count();
        if (blind > 0) {
            figures.add(Figure.of("Strokes of symbols inferred", "%d (their truth has no strokes)", blind));
        }
        return figures;
    }

    private static long within(List<Score> scores, int actions) {
        return scores.stream()
                .filter(score -> score.actions().orElse(Integer.MAX_VALUE) <= actions)
                .count();
    }
}
