package org.texnib.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The operating system's file dialog. */
final class SystemFileChooser implements FileChooser {
    @Override
    public Optional<Path> toOpen(Shell shell, String title, String patterns) {
        return ask(new FileDialog(shell, SWT.OPEN), title, patterns);
    }

    @Override
    public Optional<Path> toSave(Shell shell, String title, String suggestion) {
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
}
