package org.texnib.ui.internal.preferences;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.texnib.recognition.document.Delimiters;
import org.texnib.ui.internal.model.Settings;
import org.texnib.ui.internal.pen.NativeUse;

/** The settings as Eclipse stores them. */
public final class Preferences extends AbstractPreferenceInitializer {
    /** The id of the main page. */
    public static final String PAGE = "org.texnib.ui.preferences";

    public static final String PEN_WIDTH = "penWidth";
    public static final String NATIVE_PEN = "nativePen";
    public static final String HOST = "host";
    public static final String BAND = "BAND";
    public static final String POPUP = "POPUP";
    public static final String TRACKPAD = "trackpad";
    public static final String INLINE = "inlineDelimiters";
    public static final String DISPLAY = "displayDelimiters";
    public static final String LEARN = "learnFromCorrections";
    public static final String KEEP_HISTORY = "keepHistory";
    public static final String KEEP_UNFINISHED = "keepUnfinishedInk";
    public static final String AS_THE_PAPER = "AS_THE_PAPER";
    public static final int WIDEST_PEN = 6;

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.texnib.ui");

    /** The present settings. */
    public static Settings read() {
        IPreferenceStore store = store();
        return new Settings(
                Math.max(1, Math.min(WIDEST_PEN, store.getInt(PEN_WIDTH))),
                store.getBoolean(TRACKPAD),
                constant(Delimiters.Inline.values(), store.getString(INLINE)),
                constant(Delimiters.Display.values(), store.getString(DISPLAY)),
                store.getBoolean(LEARN),
                store.getBoolean(KEEP_HISTORY),
                store.getBoolean(KEEP_UNFINISHED));
    }

    /** How far the system is asked about the pen. */
    public static NativeUse nativePen() {
        return constant(NativeUse.values(), store().getString(NATIVE_PEN)).orElse(NativeUse.TESTED);
    }

    /** Whether the shortcut opens a window of its own, rather than the band in the editor. */
    public static boolean prefersPopup() {
        return POPUP.equals(store().getString(HOST));
    }

    public static void setTrackpad(boolean on) {
        store().setValue(TRACKPAD, on);
    }

    public static void setLearn(boolean on) {
        store().setValue(LEARN, on);
    }

    @Override
    public void initializeDefaultPreferences() {
        IPreferenceStore store = store();
        store.setDefault(PEN_WIDTH, Settings.DEFAULT.penWidth());
        store.setDefault(NATIVE_PEN, NativeUse.TESTED.name());
        store.setDefault(TRACKPAD, Settings.DEFAULT.trackpad());
        store.setDefault(HOST, BAND);
        store.setDefault(INLINE, AS_THE_PAPER);
        store.setDefault(DISPLAY, AS_THE_PAPER);
        store.setDefault(EngineChoice.PREFERENCE, EngineChoice.DEFAULT);
        store.setDefault(LEARN, Settings.DEFAULT.learn());
        store.setDefault(KEEP_HISTORY, Settings.DEFAULT.keepHistory());
        store.setDefault(KEEP_UNFINISHED, Settings.DEFAULT.keepUnfinished());
    }

    public static IPreferenceStore store() {
        return STORE;
    }

    private static <E extends Enum<E>> Optional<E> constant(E[] all, String name) {
        return Arrays.stream(all)
                .filter(constant -> constant.name().equals(name))
                .findFirst();
    }
}
