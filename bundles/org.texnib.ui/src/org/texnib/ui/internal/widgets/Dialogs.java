package org.texnib.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.texnib.ui.internal.desk.Workroom;
import org.texnib.ui.internal.preferences.Preferences;
import org.texnib.ui.internal.typeset.Pictures;

/** Opens the panel's dialogs. */
public record Dialogs(Control owner, Workroom room, Pictures pictures, Host host, Runnable refocus) {
    private static final String INK_FILES = "*.inkml;*.scgink;*.xml";

    /** Asks for a file to read. */
    public static Optional<Path> fileToOpen(Shell shell, String title, String patterns) {
        return ask(new FileDialog(shell, SWT.OPEN), title, patterns);
    }

    /** Asks for a file to write, and whether to replace one that exists. */
    public static Optional<Path> fileToSave(Shell shell, String title, String suggestion) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(suggestion);
        return ask(dialog, title, "*" + suggestion.substring(suggestion.lastIndexOf('.')));
    }

    private static Optional<Path> ask(FileDialog dialog, String title, String patterns) {
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    void openInk() {
        fileToOpen(owner.getShell(), "Open Ink", INK_FILES).ifPresent(room.exports()::open);
        back();
    }

    void saveInk() {
        fileToSave(owner.getShell(), "Save Ink", "formula.inkml").ifPresent(room.exports()::save);
        back();
    }

    void history() {
        if (new HistoryDialog(owner.getShell(), room, pictures, host).open() != Window.OK) {
            back();
        }
    }

    /** The selected strokes, if any, are the first sample. */
    void teach() {
        new TeachDialog(
                        owner.getShell(),
                        room,
                        room.desk().draft().ink().select(room.desk().selection()))
                .open();
        back();
    }

    void preferences() {
        PreferencesUtil.createPreferenceDialogOn(owner.getShell(), Preferences.PAGE, null, null)
                .open();
        back();
    }

    /** Not every window manager returns to a tool window by itself. */
    private void back() {
        if (!owner.isDisposed() && owner.isVisible()) {
            owner.getShell().forceActive();
            refocus.run();
        }
    }
}
