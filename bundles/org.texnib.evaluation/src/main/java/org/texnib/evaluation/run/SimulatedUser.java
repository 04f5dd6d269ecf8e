package org.texnib.evaluation.run;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.texnib.editing.internal.correction.Cut;
import org.texnib.editing.internal.correction.Fixes;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.correction.SheetReader;
import org.texnib.editing.internal.correction.Suggestions;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Stroke;

/**
 * A user who knows what they wrote and has only a pen. They act through the panel's own code, and mend the first fault
 * that they see without knowing what that will do.
 */
public final class SimulatedUser {
    private final SheetReader reader;

    /** What the panel shows, and the correction that led to it. */
    private record Step(Sheet sheet, Optional<Fixes.Fix> fix) {
        Step(Sheet sheet) {
            this(sheet, Optional.empty());
        }
    }

    /** A user at a panel that reads with these hints. */
    public SimulatedUser(Recognizer recognizer, Hints hints) {
        reader = new SheetReader(recognizer, hints);
    }

    /** How many actions make the formula right, if so many do. */
    public OptionalInt actions(Trial first, int most) {
        if (first.isRight()) {
            return OptionalInt.of(0);
        }
        Sample sample = first.sample();
        Step step = new Step(reader.read(Draft.of(Geometry.asWritten(sample.ink()))));
        Set<Fault> tried = new HashSet<>();
        for (int made = 0; ; made++) {
            if (errors(sample, step.sheet) == 0) {
                return OptionalInt.of(made);
            }
            Optional<Step> next = made == most ? Optional.empty() : act(sample, step, tried);
            if (next.isEmpty()) {
                return OptionalInt.empty();
            }
            step = next.get();
        }
    }

    private Optional<Step> act(Sample sample, Step last, Set<Fault> tried) {
        Sheet sheet = last.sheet;
        List<Fault> faults = Faults.of(sample, sheet);
        if (last.fix.filter(fix -> spoiltLookAlikes(fix, faults)).isPresent()) {
            return Optional.of(new Step(reader.read(last.fix.get().own())));
        }
        Optional<Sheet> better = betterReading(sample, sheet);
        // A correction may mend its look-alikes too, so a reading that mends one fault of several is the last resort.
        if (better.filter(it -> errors(sample, it) == 0 || Faults.of(sample, it).size() <= faults.size() - 2)
                .isPresent()) {
            return better.map(Step::new);
        }
        boolean picked = sheet.draft().pick().reading() > 0;
        Sheet settled = picked ? reader.read(sheet.settled()) : sheet;
        for (Fault fault : picked ? Faults.of(sample, settled) : faults) {
            Optional<Fixes.Fix> fix = tried.add(fault) ? mend(fault, settled) : Optional.empty();
            if (fix.isPresent()) {
                return Optional.of(new Step(reader.read(fix.get().all()), fix));
            }
        }
        return better.map(Step::new);
    }

    /** Whether most of the symbols that were corrected along with the one that was meant are now wrong. */
    private static boolean spoiltLookAlikes(Fixes.Fix fix, List<Fault> faults) {
        long spoilt = faults.stream()
                .map(Fault::strokes)
                .filter(strokes ->
                        fix.all().draft().names(strokes) && !fix.own().draft().names(strokes))
                .count();
        return 2 * spoilt > fix.others();
    }

    /** The best of the readings that are shown for the lines, if it is better than what is chosen. */
    private static Optional<Sheet> betterReading(Sample sample, Sheet sheet) {
        return sheet.page().lines().stream()
                .flatMap(line -> IntStream.range(
                                0, line.recognition().readings().size())
                        .mapToObj(index -> new Sheet(sheet.choosing(line, index), sheet.page())))
                .filter(other -> errors(sample, other) < errors(sample, sheet))
                .min(Comparator.comparingInt(other -> errors(sample, other)));
    }

    /** None if the panel offers nothing for it. */
    private Optional<Fixes.Fix> mend(Fault fault, Sheet sheet) {
        if (fault instanceof Fault.Stray stray) {
            return Optional.of(Fixes.Fix.of(sheet.draft()
                    .parting(stray.strokes(), sheet.layout().orElseThrow())
                    .erasing(stray.strokes())));
        }
        if (fault instanceof Fault.Joined joined) {
            return Cut.along(sheet.draft().ink(), new Stroke(List.of(joined.place())))
                    .map(cut -> Fixes.Fix.of(sheet.draft().cutting(cut.stroke(), cut.first(), cut.second())));
        }
        Suggestions suggestions = Suggestions.of(sheet, fault.strokes(), reader);
        Fixes fixes = new Fixes(new Transcript(sheet, Paper.empty()), fault.strokes(), suggestions);
        Optional<Fixes.Fix> fix;
        if (fault instanceof Fault.Misread misread) {
            fix = suggestions.palette().stream()
                    .filter(offered -> Faults.spelling(offered).equals(Faults.spelling(misread.symbol())))
                    .findFirst()
                    .map(fixes::label);
        } else if (fault instanceof Fault.Misplaced misplaced) {
            fix = fixes.relate(misplaced.relation());
        } else {
            fix = fixes.cover();
        }
        return fix;
    }

    private static int errors(Sample sample, Sheet sheet) {
        return sheet.layout().map(layout -> Match.tokenErrors(sample, layout)).orElse(Integer.MAX_VALUE);
    }
}
