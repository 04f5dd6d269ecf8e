package org.texnib.ui.internal.gesture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * How hard the latest strokes were pressed. Pressure only changes how ink looks, so it is no part of the ink and is not
 * stored. A stroke is known by its shape, and so keeps its pressure when it is moved, or erased and brought back.
 */
public final class Pressures {
    private static final int MOST_STROKES = 2000;

    /** Shapes are compared in these parts of a unit. Points lie on the same grid, so moving them rounds none away. */
    public static final int GRID = 8;

    private final Map<Long, List<Double>> byShape = new LinkedHashMap<>(16, 0.75f, true);

    /** Notes one pressure, from 0 to 1, for each of the stroke's points. */
    public void put(Stroke stroke, List<Double> pressures) {
        byShape.put(shapeOf(stroke), List.copyOf(pressures));
        if (byShape.size() > MOST_STROKES) {
            byShape.remove(byShape.keySet().iterator().next());
        }
    }

    public void remove(Stroke stroke) {
        byShape.remove(shapeOf(stroke));
    }

    /** None for a stroke of the mouse, or an old one. */
    public Optional<List<Double>> of(Stroke stroke) {
        return byShape.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(byShape.get(shapeOf(stroke)))
                        .filter(pressures -> pressures.size() == stroke.points().size());
    }

    private static long shapeOf(Stroke stroke) {
        Point start = stroke.points().get(0);
        long hash = stroke.points().size();
        for (Point point : stroke.points()) {
            hash = 1_000_003 * hash + Math.round((point.x() - start.x()) * GRID);
            hash = 1_000_003 * hash + Math.round((point.y() - start.y()) * GRID);
        }
        return hash;
    }
}
