package org.texnib.ui.internal.preferences;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.texnib.recognition.Recognizer;

/** The engines that other plug-ins offer, and the one that is chosen. No engine is loaded before it has ink to read. */
public final class EngineChoice {
    /** The key of the preference, whose value is an engine's name. */
    public static final String PREFERENCE = "engine";

    /** Its value for TeXnib's own recogniser. */
    public static final String DEFAULT = "default";

    private static final String EXTENSION_POINT = "org.texnib.ui.engines";

    private final Map<IConfigurationElement, Recognizer> loaded = new HashMap<>();

    /** None if the default is chosen, or an engine that is no longer installed. Not for the UI thread. */
    public synchronized Optional<Recognizer> chosen() {
        String name = Preferences.store().getString(PREFERENCE);
        return offered()
                .filter(engine -> name.equals(engine.getAttribute("name")))
                .findFirst()
                .map(engine -> loaded.computeIfAbsent(engine, EngineChoice::load));
    }

    /** The label and the name of the default, and then of each engine. */
    public static String[][] labelsAndNames() {
        return Stream.concat(
                        Stream.<String[]>of(new String[] {"TeXnib (recommended)", DEFAULT}),
                        offered().map(engine ->
                                new String[] {engine.getAttribute("label"), engine.getAttribute("name")}))
                .toArray(String[][]::new);
    }

    private static Stream<IConfigurationElement> offered() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT));
    }

    private static Recognizer load(IConfigurationElement engine) {
        try {
            return (Recognizer) engine.createExecutableExtension("class");
        } catch (CoreException e) {
            throw new IllegalStateException(
                    "The engine " + engine.getAttribute("name")
                            + " cannot be loaded. Choose another in the preferences.",
                    e);
        }
    }
}
