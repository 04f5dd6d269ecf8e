package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.List;

/** The scores of some measures over a set of files. */
public final class Summary {
    private record Column<T>(Measure<T> measure, List<T> scores) {
        static <T> Column<T> of(Measure<T> measure) {
            return new Column<>(measure, new ArrayList<>());
        }

        Runnable score(Trial trial) {
            T score = measure.score(trial);
            return () -> scores.add(score);
        }

        List<Figure> figures(int files) {
            return scores.isEmpty() ? List.of() : measure.figures(scores, files);
        }
    }

    /** A trial that has been measured, and is yet to be added. */
    public static final class Scored {
        private final Trial trial;
        private final List<Runnable> additions;

        private Scored(Trial trial, List<Runnable> additions) {
            this.trial = trial;
            this.additions = additions;
        }

        public Trial trial() {
            return trial;
        }
    }

    private final List<Column<?>> columns;
    private int scored;
    private int unscored;

    /** The figures will come in the order of the measures. */
    public Summary(List<Measure<?>> measures) {
        columns = measures.stream().<Column<?>>map(Column::of).toList();
    }

    /** Does the costly work, on any thread, and changes nothing. */
    public Scored score(Trial trial) {
        return new Scored(
                trial, columns.stream().map(column -> column.score(trial)).toList());
    }

    /** Called from one thread, in the order of the files, so that no figure depends on the number of threads. */
    public void add(Scored trial) {
        trial.additions.forEach(Runnable::run);
        scored++;
    }

    /** Counts a file that could not be scored, as wrong. */
    public void addUnscored() {
        unscored++;
    }

    /** Whether no file could be scored. */
    public boolean isEmpty() {
        return scored == 0;
    }

    /** The lines to show. */
    public List<Figure> figures() {
        int files = scored + unscored;
        List<Figure> figures = new ArrayList<>(List.of(Figure.of("Files", "%d", files)));
        if (unscored > 0) {
            figures.add(Figure.of("Not scored", "%d (counted as wrong)", unscored));
        }
        columns.forEach(column -> figures.addAll(column.figures(files)));
        return figures;
    }
}
