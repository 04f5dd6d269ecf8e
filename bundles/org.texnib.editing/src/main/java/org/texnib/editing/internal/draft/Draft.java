package org.texnib.editing.internal.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;

/**
 * All that the user has put into one formula. A change to the ink or the corrections calls for a new reading, and so
 * drops the choice among the old readings.
 *
 * @param ink in pixels
 * @param corrections what the recogniser is told
 * @param marks what is done to its answer, oldest first
 * @param typed the LaTeX, if it was edited by keyboard
 * @param plain whether the LaTeX is to do without the paper's macros
 */
public record Draft(
        Ink ink, List<Correction> corrections, List<Mark> marks, Pick pick, Optional<Typed> typed, boolean plain) {
    /** A clean sheet. */
    public static final Draft EMPTY = of(Ink.of());

    /** Which reading is chosen for the line that has this stroke; 0 is the best. */
    public record Pick(int stroke, int reading) {
        /** The best reading of every line. */
        public static final Pick BEST = new Pick(0, 0);

        /** Refuses negative numbers. */
        public Pick {
            if (stroke < 0 || reading < 0) {
                throw new IllegalArgumentException("there is no reading " + reading + " of stroke " + stroke);
            }
        }
    }

    /** Refuses a correction of strokes that are not there. */
    public Draft {
        corrections = List.copyOf(corrections);
        marks = List.copyOf(marks);
        Stream.concat(
                        corrections.stream().map(Corrections::strokesOf),
                        marks.stream().map(Mark::strokes))
                .flatMap(List::stream)
                .filter(stroke -> stroke < 0 || stroke >= ink.strokes().size())
                .findFirst()
                .ifPresent(stroke -> {
                    throw new IllegalArgumentException("there is no stroke " + stroke + " to correct");
                });
    }

    public static Draft of(Ink ink) {
        return new Draft(ink, List.of(), List.of(), Pick.BEST, Optional.empty(), false);
    }

    public boolean isEmpty() {
        return ink.isEmpty() && typed.map(Typed::latex).orElse("").isBlank();
    }

    /** Whether the recogniser would be asked the same for both. */
    public boolean readsLike(Draft other) {
        return ink.equals(other.ink) && corrections.equals(other.corrections);
    }

    /** Whether the user has said which symbol these strokes are. */
    public boolean names(List<Integer> strokes) {
        return corrections.stream()
                .anyMatch(said -> said instanceof Correction.Label label && Corrections.same(label.strokes(), strokes));
    }

    public Draft adding(Stroke stroke) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        strokes.add(stroke);
        return with(new Ink(strokes), corrections, marks);
    }

    public Draft erasing(Collection<Integer> erased) {
        List<Integer> kept = IntStream.range(0, ink.strokes().size())
                .filter(stroke -> !erased.contains(stroke))
                .boxed()
                .toList();
        return kept.isEmpty() ? EMPTY : renumbered(ink.select(kept), Corrections.without(erased));
    }

    /** Puts two strokes, which are then in different symbols, in the place of one. */
    public Draft cutting(int stroke, Stroke first, Stroke second) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        strokes.set(stroke, first);
        strokes.add(stroke + 1, second);
        return renumbered(
                        new Ink(strokes),
                        old -> old.stream()
                                .filter(index -> index != stroke)
                                .map(index -> index > stroke ? index + 1 : index)
                                .toList())
                .correcting(new Correction.Split(List.of(stroke), List.of(stroke + 1)));
    }

    /** Moves the strokes, but not off the top or left of the sheet, where they could not be reached again. */
    public Draft moving(Collection<Integer> moved, Point shift) {
        double dx = Math.max(shift.x(), -ink.select(moved).box().left());
        double dy = Math.max(shift.y(), -ink.select(moved).box().top());
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        for (int index : moved) {
            strokes.set(index, strokes.get(index).map(point -> new Point(point.x() + dx, point.y() + dy)));
        }
        return with(new Ink(strokes), Corrections.afterMoving(corrections, moved), marks);
    }

    /** Before these strokes are erased or moved: forgets the relations, in that reading, which this would break. */
    public Draft parting(Collection<Integer> strokes, Layout from) {
        return with(ink, Corrections.afterParting(corrections, strokes, from), marks);
    }

    public Draft correcting(Correction correction) {
        return correcting(List.of(correction));
    }

    public Draft correcting(List<Correction> added) {
        List<Correction> all = corrections;
        for (Correction correction : added) {
            all = Corrections.adding(all, correction);
        }
        return with(ink, all, marks);
    }

    /** With other corrections that are meant to give the same readings, so that the choice among them stays. */
    public Draft withCorrections(List<Correction> changed) {
        return new Draft(ink, changed, marks, pick, typed, plain);
    }

    /** Adds the mark, in place of one of its kind on the same strokes. */
    public Draft marking(Mark mark) {
        Stream<Mark> others = marks.stream()
                .filter(old -> old.getClass() != mark.getClass() || !Corrections.same(old.strokes(), mark.strokes()));
        return new Draft(
                ink, corrections, Stream.concat(others, Stream.of(mark)).toList(), pick, typed, plain);
    }

    /** Forgets the fonts that were set for any of these strokes. */
    public Draft withoutFonts(List<Integer> strokes) {
        List<Mark> kept = marks.stream()
                .map(mark -> mark instanceof Mark.Font
                        ? mark.on(mark.strokes().stream()
                                .filter(it -> !strokes.contains(it))
                                .toList())
                        : mark)
                .filter(mark -> !mark.strokes().isEmpty())
                .toList();
        return new Draft(ink, corrections, kept, pick, typed, plain);
    }

    public Draft choosing(Pick chosen) {
        return new Draft(ink, corrections, marks, chosen, typed, plain);
    }

    public Draft typing(String latex) {
        return withTyped(Optional.of(new Typed(latex, Optional.empty())));
    }

    public Draft withTyped(Optional<Typed> changed) {
        return new Draft(ink, corrections, marks, pick, changed, plain);
    }

    public Draft withPlain(boolean changed) {
        return new Draft(ink, corrections, marks, pick, typed, changed);
    }

    private Draft renumbered(Ink changed, UnaryOperator<List<Integer>> left) {
        List<Mark> kept = marks.stream()
                .map(mark -> mark.on(left.apply(mark.strokes())))
                .filter(mark -> !mark.strokes().isEmpty())
                .toList();
        return with(changed, Corrections.renumbered(corrections, left), kept);
    }

    private Draft with(Ink changed, List<Correction> said, List<Mark> marked) {
        return new Draft(changed, said, marked, Pick.BEST, typed, plain);
    }
}
