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
import org.texnib.editing.internal.correction.Revision;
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
        Sheet sheet = reader.read(Draft.of(Geometry.asWritten(sample.ink())));
        Set<Fault> tried = new HashSet<>();
        for (int made = 0; ; made++) {
            if (errors(sample, sheet) == 0) {
                return OptionalInt.of(made);
            }
            Optional<Sheet> next = made == most ? Optional.empty() : act(sample, sheet, tried);
            if (next.isEmpty()) {
                return OptionalInt.empty();
            }
            sheet = next.get();
        }
    }

    private Optional<Sheet> act(Sample sample, Sheet sheet, Set<Fault> tried) {
        List<Fault> faults = Faults.of(sample, sheet);
        Optional<Sheet> better = betterReading(sample, sheet);
        // A correction may mend its look-alikes too, so a reading that mends one fault of several is the last resort.
        if (better.filter(it -> errors(sample, it) == 0 || Faults.of(sample, it).size() <= faults.size() - 2)
                .isPresent()) {
            return better;
        }
        Sheet settled = sheet.draft().pick().reading() > 0 ? reader.read(sheet.settled()) : sheet;
        for (Fault fault : settled == sheet ? faults : Faults.of(sample, settled)) {
            Optional<Revision> mended = tried.add(fault) ? mend(fault, settled) : Optional.empty();
            if (mended.isPresent()) {
                return mended.map(reader::read);
            }
        }
        return better;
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
    private Optional<Revision> mend(Fault fault, Sheet sheet) {
        if (fault instanceof Fault.Stray stray) {
            return Optional.of(Revision.of(sheet.draft()
                    .parting(stray.strokes(), sheet.layout().orElseThrow())
                    .erasing(stray.strokes())));
        }
        if (fault instanceof Fault.Joined joined) {
            return Cut.along(sheet.draft().ink(), new Stroke(List.of(joined.place())))
                    .map(cut -> Revision.of(sheet.draft().cutting(cut.stroke(), cut.first(), cut.second())));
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
        return fix.map(Fixes.Fix::all);
    }

    private static int errors(Sample sample, Sheet sheet) {
        return sheet.layout().map(layout -> Match.tokenErrors(sample, layout)).orElse(Integer.MAX_VALUE);
    }
}
