package org.texnib.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.widgets.Event;

/** What a key can do on a canvas. Each is a command in plugin.xml, so that its keys can be changed. */
public enum KeyCommand {
    /** For an action that has no key. */
    NONE,
    INSERT,
    INSERT_APART,
    CLOSE,
    OTHER_PANEL,
    UNDO,
    REDO,
    CLEAR,
    ERASE_LAST,
    ERASE,
    LASSO,
    TRACKPAD,
    ZOOM_IN,
    ZOOM_OUT,
    NEXT_READING,
    PREVIOUS_READING,
    CHOOSE,
    SELECT_NEXT,
    SELECT_PREVIOUS,
    EXTEND_NEXT,
    EXTEND_PREVIOUS,
    MOVE_LEFT,
    MOVE_RIGHT,
    MOVE_UP,
    MOVE_DOWN,
    SAME_LINE,
    SUPERSCRIPT,
    SUBSCRIPT,
    ABOVE,
    BELOW,
    INSIDE,
    JOIN,
    SPLIT,
    CUT,
    COVER,
    NEW_LINE,
    BOLD,
    NEXT_FONT,
    PALETTE,
    PLAIN,
    LINE_ABOVE,
    LINE_BELOW,
    FORGET_CORRECTIONS,
    EDIT_LATEX,
    ADD_PACKAGES,
    HISTORY,
    COPY_LATEX,
    COPY_MATHML,
    OPEN_INK,
    SAVE_INK,
    TEACH,
    PREFERENCES,
    MENU;

    /** Users' bindings are stored under it, so a constant keeps its name. */
    public String id() {
        return "org.texnib.ui.canvas." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the key means this while no ink is selected. */
    public boolean isPressed(Event event) {
        return of(event, false).contains(this);
    }

    /** What the key means, the meaning that it has for a selection first. */
    public static List<KeyCommand> of(Event event, boolean selected) {
        return KeyBindings.of(event, selected).stream()
                .flatMap(command -> Arrays.stream(values()).filter(it -> it.id().equals(command.getId())))
                .toList();
    }

    /** The choice, counted from 0, that the key picks. */
    public static OptionalInt choiceOf(Event event) {
        return KeyBindings.of(event, false).stream()
                .filter(command -> command.getId().equals(CHOOSE.id()))
                .map(command -> String.valueOf(command.getParameterMap().get("number")))
                .filter(number -> number.matches("[1-9]"))
                .mapToInt(number -> Integer.parseInt(number) - 1)
                .findFirst();
    }

    /** Its key as an SWT accelerator; 0 if it has none. */
    public int accelerator() {
        return KeyBindings.keyOf(id())
                .map(SWTKeySupport::convertKeyStrokeToAccelerator)
                .orElse(0);
    }

    /** Its key as this platform writes it; empty if it has none. */
    public String keyName() {
        return KeyBindings.keyOf(id())
                .map(SWTKeySupport.getKeyFormatterForPlatform()::format)
                .orElse("");
    }
}
