package org.texnib.demo.driver;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.osgi.framework.Bundle;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.ink.Point;

/** Does what a user would: shortcut, ink, Enter. */
record Replay(ITextEditor editor) {

    /** Returns the text that was inserted. */
    String insert(Path file, Optional<Path> screenshot) throws IOException, AWTException {
        Ink ink = InkFiles.read(file);
        if (ink.isEmpty()) {
            throw new IOException(file + " holds no ink");
        }
        Bundle panel = Platform.getBundle("org.texnib.ui");
        if (panel == null || panel.getState() == Bundle.ACTIVE) {
            throw new IllegalStateException(
                    panel == null ? "TeXnib is not installed" : "TeXnib started with Eclipse, before it was asked for");
        }
        String before = Screen.textOf(editor);
        int caret =
                Screen.ask(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());

        Hand hand = new Hand();
        Control canvas = hand.openPanel();
        hand.press(KeyEvent.VK_DELETE);
        hand.write(canvas, ink);
        Text latex = (Text) Screen.control("LaTeX");
        Screen.await("the ink is read", () -> !latex.getText().isEmpty());
        if (screenshot.isPresent()) {
            hand.moveTo(canvas, new Point(4, 4));
            saveWhenStill(canvas, screenshot.get());
        }
        hand.press(KeyEvent.VK_ENTER);
        Screen.await("the formula is inserted", () -> !Screen.textOf(editor).equals(before));
        String after = Screen.textOf(editor);
        return after.substring(caret, caret + after.length() - before.length());
    }

    private void saveWhenStill(Control canvas, Path file) {
        Screen.awaitStill(Screen.ask(canvas::getParent));
        Rectangle window = Screen.ask(() -> {
            Shell shell = editor.getSite().getShell();
            return Screen.display().map(shell, null, shell.getClientArea());
        });
        Screen.save(window.union(Screen.ask(() -> canvas.getShell().getBounds())), file);
    }
}
