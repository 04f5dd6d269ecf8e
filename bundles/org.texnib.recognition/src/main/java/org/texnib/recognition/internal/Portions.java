package org.texnib.recognition.internal;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;

/** Reads any ink, one {@link Portion} at a time. */
public final class Portions {
    private Portions() {}

    /** The reader gets only ink that lies in the unit square, has a stroke, and has no more than the parser holds. */
    public static Recognition read(Ink ink, Hints hints, Recognizer reader) {
        if (ink.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        List<Portion> portions = Portion.of(ink);
        List<Recognition> parts = new ArrayList<>();
        for (Portion portion : portions) {
            Hints own = hints.withCorrections(
                    portion.own(hints.corrections(), ink.strokes().size()));
            parts.add(portion.inWhole(reader.recognize(inUnitSquare(ink.select(portion.strokes())), own)));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Reading whole = new Reading(
                Portion.joined(
                        portions,
                        parts.stream().map(part -> part.best().layout()).toList()),
                parts.stream().mapToDouble(part -> part.best().logProb()).sum());
        return new Recognition(
                List.of(whole),
                parts.stream().flatMap(part -> part.choices().stream()).toList());
    }

    /** Any finite coordinates are legal, and their squares must not overflow. */
    private static Ink inUnitSquare(Ink ink) {
        Box box = ink.box();
        double half = Math.max(box.right() / 2 - box.left() / 2, box.bottom() / 2 - box.top() / 2);
        double side = half > 0 ? half : 1;
        return ink.map(p -> new Point((p.x() / 2 - box.left() / 2) / side, (p.y() / 2 - box.top() / 2) / side));
    }
}
