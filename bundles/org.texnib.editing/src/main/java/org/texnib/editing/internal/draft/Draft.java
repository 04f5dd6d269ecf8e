package org.texnib.editing.internal.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;

/**
 * All that the user has put into one formula. A change to the ink or the corrections calls for a new reading, and so
 * drops the choice among the old readings and the LaTeX typed over them.
 *
 * @param ink in pixels
 * @param reading which reading is chosen; 0 is the best
 * @param typed the LaTeX, if it was edited by keyboard
 */
public record Draft(Ink ink, List<Correction> corrections, int reading, Optional<String> typed) {
    /** A clean sheet. */
    public static final Draft EMPTY = of(Ink.of());

    /** Refuses a correction of strokes that are not there. */
    public Draft {
        corrections = List.copyOf(corrections);
        for (Correction correction : corrections) {
            for (int stroke : Corrections.strokesOf(correction)) {
                if (stroke < 0 || stroke >= ink.strokes().size()) {
                    throw new IllegalArgumentException("there is no stroke " + stroke + " to correct");
                }
            }
        }
        if (reading < 0) {
            throw new IllegalArgumentException("there is no reading " + reading);
        }
    }

    public static Draft of(Ink ink) {
        return of(ink, List.of());
    }

    private static Draft of(Ink ink, List<Correction> corrections) {
        return new Draft(ink, corrections, 0, Optional.empty());
    }

    public boolean isEmpty() {
        return ink.isEmpty() && typed.orElse("").isBlank();
    }

    /** Whether the recogniser would be asked the same for both. */
    public boolean readsLike(Draft other) {
        return ink.equals(other.ink) && corrections.equals(other.corrections);
    }

    public Draft adding(Stroke stroke) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        strokes.add(stroke);
        return of(new Ink(strokes), corrections);
    }

    public Draft erasing(Collection<Integer> erased) {
        List<Integer> kept = IntStream.range(0, ink.strokes().size())
                .filter(stroke -> !erased.contains(stroke))
                .boxed()
                .toList();
        return of(ink.select(kept), Corrections.afterErasing(corrections, erased));
    }

    /** Moves the strokes, but not off the top or left of the sheet, where they could not be reached again. */
    public Draft moving(Collection<Integer> moved, Point shift) {
        double dx = Math.max(shift.x(), -ink.select(moved).box().left());
        double dy = Math.max(shift.y(), -ink.select(moved).box().top());
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        for (int index : moved) {
            strokes.set(index, strokes.get(index).map(point -> new Point(point.x() + dx, point.y() + dy)));
        }
        return of(new Ink(strokes), Corrections.afterMoving(corrections, moved));
    }

    /** Before these strokes are erased or moved: forgets the relations, in that reading, which this would break. */
    public Draft parting(Collection<Integer> strokes, Layout from) {
        return of(ink, Corrections.afterParting(corrections, strokes, from));
    }

    public Draft correcting(Correction correction) {
        return of(ink, Corrections.adding(corrections, correction));
    }

    public Draft choosing(int index) {
        return new Draft(ink, corrections, index, Optional.empty());
    }

    public Draft typing(String latex) {
        return new Draft(ink, corrections, reading, Optional.of(latex));
    }
}
