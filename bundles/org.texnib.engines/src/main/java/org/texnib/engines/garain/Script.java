package org.texnib.engines.garain;

import org.texnib.engines.internal.EngineData;
import org.texnib.engines.internal.Lazy;

/** The scripts that the engine reads, each with its shipped model. */
public enum Script {
    /** Latin and Greek letters, Arabic numerals and mathematical signs. */
    LATIN("garain.model"),
    /** All those and 42 Devanagari letters. Its file holds only the rules of these letters. It has no numerals. */
    DEVANAGARI("garain-devanagari.model");

    private final String fileName;
    private final Lazy<GarainModel> model = new Lazy<>(this::load);

    Script(String fileName) {
        this.fileName = fileName;
    }

    /** Its name in {@code models/engines}. */
    public String fileName() {
        return fileName;
    }

    public GarainModel model() {
        return model.get();
    }

    private GarainModel load() {
        GarainModel own = GarainModel.parse(EngineData.bytes(fileName));
        return this == LATIN ? own : own.plus(LATIN.model().rules());
    }
}
