package org.texnib.ui.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * What another plug-in knows about the paper in an editor; contributed to {@code org.texnib.ui.paperSources}. It is
 * called off the UI thread. If it throws, TeXnib goes on with what it can read from the files.
 */
public interface PaperSource {
    /** The file that holds the preamble, if known. */
    Optional<Path> mainFile(ITextEditor editor);

    /** The author's commands, each as the LaTeX that defines it. */
    List<String> definitions(ITextEditor editor);
}
