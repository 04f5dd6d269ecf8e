package org.texnib.cli;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.Reading;
import org.texnib.recognition.layout.Layout;

/** Readings in a paper's fonts. The paper's other ways to set the best reading come next after it. */
final class StyledReadings {
    private static final int OTHER_FONTS = 2;

    private final Optional<PaperModel> paper;
    private final List<Reading> readings = new ArrayList<>();

    /** Two readings may have equal trees, and differ only in their fonts. */
    private final Map<Layout, Layout> fonts = new IdentityHashMap<>();

    StyledReadings(List<Reading> read, Optional<PaperModel> paper) {
        this.paper = paper;
        for (Reading reading : read) {
            Layout layout = reading.layout();
            readings.add(reading);

            if (readings.size() == 1 && read.size() > 1 && paper.isPresent()) {
                paper.get().alternatives(layout).stream().limit(OTHER_FONTS).forEach(other -> {
                    Layout copy = new Layout(layout.symbol(), layout.strokes(), layout.children());
                    readings.add(new Reading(copy, reading.logProb()));
                    fonts.put(copy, other);
                });
            }
        }
    }

    List<Reading> readings() {
        return List.copyOf(readings);
    }

    Layout styled(Layout layout) {
        return fonts.containsKey(layout)
                ? fonts.get(layout)
                : paper.map(model -> model.styled(layout)).orElse(layout);
    }
}
