package org.texnib.engines;

import java.util.List;
import org.texnib.engines.alvaro.AlvaroEngine;
import org.texnib.engines.bhuta.BhutaEngine;
import org.texnib.engines.bhuta.Parser;
import org.texnib.engines.garain.DevanagariEngine;
import org.texnib.engines.garain.GarainEngine;
import org.texnib.engines.zhang.ZhangEngine;
import org.texnib.recognition.Recognizer;

/** The engines by name. Finding one is cheap: it loads its models when it first reads ink. */
public final class Engines {
    private static final List<String> NAMES =
            List.of("alvaro", "zhang", "garain", "garain-devanagari", "bhuta", "bhuta-stack", "bhuta-baseline");

    private Engines() {}

    /** Each paper's system under its first author's name, followed by its variants. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * A new engine of that name. Keep it: it is safe to share between threads.
     *
     * @throws IllegalArgumentException if there is none, with the names that there are
     */
    public static Recognizer named(String name) {
        return switch (name) {
            case "alvaro" -> new AlvaroEngine();
            case "zhang" -> new ZhangEngine();
            case "garain" -> new GarainEngine();
            case "garain-devanagari" -> new DevanagariEngine();
            case "bhuta" -> new BhutaEngine();
            case "bhuta-stack" -> new BhutaEngine(Parser.STACK);
            case "bhuta-baseline" -> new BhutaEngine(Parser.BASELINE);
            default ->
                throw new IllegalArgumentException(
                        "There is no engine '" + name + "'. The engines are " + String.join(", ", NAMES) + ".");
        };
    }
}
