package org.texnib.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Insertion;
import org.texnib.ui.internal.model.Target.RefusedException;

/**
 * The preamble of the paper in an editor. It is only ever changed in an editor, where the user can see the change,
 * undo it, and choose to save it.
 *
 * @param mainFile none if the preamble is in the editor's own text
 */
record Preamble(EditorTarget from, Optional<Path> mainFile) {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    /** Returns a sentence that says what was done. */
    String add(List<String> packages) throws RefusedException {
        Optional<Path> elsewhere =
                mainFile.filter(file -> from.open().isPresent() && !from.file().equals(mainFile));
        EditorTarget main = elsewhere.isPresent() ? openBehind(elsewhere.get()) : from;
        main.requireWritable();
        String title = main.open().orElseThrow().getTitle();
        Edit edit = Insertion.ofPackages(main.text().orElseThrow(), packages)
                .orElseThrow(() -> new RefusedException(title + " has no preamble to add to."));
        main.apply(List.of(edit));
        return "Added " + edit.text().strip().replaceAll("\\s+", " ") + " to " + title + ".";
    }

    private EditorTarget openBehind(Path file) throws RefusedException {
        ITextEditor editor = from.open().orElseThrow();
        IWorkbenchPage page = editor.getSite().getPage();
        IEditorPart front = page.getActiveEditor();
        String id = editor.getSite().getId();
        try {
            // The same kind of editor: the default for .tex may be a program outside Eclipse.
            return new EditorTarget(IDE.openEditor(page, file.toUri(), id.isEmpty() ? TEXT_EDITOR : id, false));
        } catch (PartInitException failure) {
            throw new RefusedException("Cannot open " + file + ": " + failure.getMessage());
        } finally {
            page.bringToTop(front);
        }
    }
}
