package org.texnib.recognition.internal.placement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Scale;
import org.texnib.recognition.internal.network.Vectors;

/** Measures groups of strokes. Its unit depends on no reading, so rival readings can be compared. */
public final class Ruler {
    /** Added to each size, or a level bar would be infinitely flatter than one that slopes a little. */
    private static final double PEN_WIDTH = 0.08;

    private final List<Box> boxes;
    private final Scale scale;
    private final Map<List<Integer>, Extent> measured = new HashMap<>();

    /** For ink that has a stroke, and for one thread. */
    public Ruler(Ink ink) {
        boxes = ink.strokes().stream().map(Stroke::box).toList();
        scale = Scale.of(boxes, ink.box());
    }

    Extent of(List<Integer> strokes) {
        return measured.computeIfAbsent(strokes, key -> {
            Box box = strokes.stream().map(boxes::get).reduce(Box::union).orElseThrow();
            return new Extent(level(box.top()), level(box.bottom()), logSize(box.height()), logSize(box.width()));
        });
    }

    private float level(double y) {
        return (float) ((y - scale.middle()) / scale.unit());
    }

    private float logSize(double size) {
        return (float) Vectors.log(size / scale.unit() + PEN_WIDTH);
    }
}
