package org.texnib.latex.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.source.Span;

/** The groups, environments and formulae that are open at some point of a scan. */
final class Nesting {
    /** TeX's own limit. */
    private static final int DEEPEST = 255;

    /** These cannot reach past the end of a paragraph, so a forgotten one spoils only its own. */
    private static final Set<String> WITHIN_PARAGRAPH = Set.of("$", "$$", "\\)");

    private final List<Frame> frames = new ArrayList<>();

    /**
     * One open thing.
     *
     * @param closing the token, or the name of the environment, that ends it
     * @param startsFormula whether it is an outermost formula
     */
    private record Frame(String closing, Mode mode, boolean startsFormula, int start, int contentStart) {}

    Mode mode() {
        return frames.isEmpty() ? Mode.TEXT : frames.get(frames.size() - 1).mode();
    }

    int depth() {
        return frames.size();
    }

    void open(String closing, Mode mode, int start, int contentStart) {
        if (frames.size() < DEEPEST) {
            frames.add(new Frame(closing, mode, mode == Mode.MATH && outermostFormula() < 0, start, contentStart));
        }
    }

    /** Closes the innermost such thing and what was left open inside it. Gives the formula that this completes. */
    Optional<FormulaPlace> close(String closing, int contentEnd, int end) {
        for (int i = frames.size() - 1; i >= 0; i--) {
            Frame frame = frames.get(i);
            if (frame.closing().equals(closing)) {
                dropFrom(i);
                boolean display = !Set.of("$", "\\)", "}", "math").contains(closing);
                return frame.startsFormula()
                        ? Optional.of(new FormulaPlace(
                                new Span(frame.start(), end), new Span(frame.contentStart(), contentEnd), display))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** What ends the mathematics that the scan is in. */
    String closingOfMath() {
        int first = frames.size() - 1;
        while (first > 0 && frames.get(first - 1).mode() == Mode.MATH) {
            first--;
        }
        return frames.get(first).closing();
    }

    void endParagraph() {
        int formula = outermostFormula();
        if (formula >= 0 && WITHIN_PARAGRAPH.contains(frames.get(formula).closing())) {
            dropFrom(formula);
        }
    }

    /** Gives up on a formula that was never closed. */
    void abandonFormula() {
        int formula = outermostFormula();
        if (formula >= 0) {
            dropFrom(formula);
        }
    }

    private int outermostFormula() {
        for (int i = 0; i < frames.size(); i++) {
            if (frames.get(i).startsFormula()) {
                return i;
            }
        }
        return -1;
    }

    private void dropFrom(int index) {
        frames.subList(index, frames.size()).clear();
    }
}
