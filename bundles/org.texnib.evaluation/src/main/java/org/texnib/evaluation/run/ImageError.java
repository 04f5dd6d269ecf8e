package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.texnib.evaluation.image.Imege;
import org.texnib.evaluation.image.TypesetException;
import org.texnib.recognition.latex.Latex;

/** The mean IMEGE. A right answer has none; one that is missing or cannot be drawn has all. */
public final class ImageError implements Measure<OptionalDouble> {
    private static final double WHOLLY_WRONG = 100;

    @Override
    public OptionalDouble score(Trial trial) {
        if (trial.isRight()) {
            return OptionalDouble.of(0);
        }
        try {
            String answer = trial.answer().map(Latex::write).orElse("");
            return OptionalDouble.of(
                    Imege.of(Latex.write(trial.sample().truth()), answer).error());
        } catch (TypesetException e) {
            return OptionalDouble.empty();
        }
    }

    @Override
    public List<Figure> figures(List<OptionalDouble> scores, int files) {
        double[] drawn = scores.stream().flatMapToDouble(OptionalDouble::stream).toArray();
        double sum = WHOLLY_WRONG * (files - drawn.length);
        for (double error : drawn) {
            sum += error;
        }
        List<Figure> figures = new ArrayList<>(List.of(Figure.of("IMEGE", "%.2f", sum / files)));
        if (drawn.length < scores.size()) {
            figures.add(Figure.of("Not drawn", "%d (each counts as 100)", scores.size() - drawn.length));
        }
        return figures;
    }
}
