package org.texnib.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.texteditor.ITextEditor;
import org.texnib.ui.internal.project.PaperSource;

/** Stands for a LaTeX plug-in; fragment.xml contributes it. */
public final class FakeSource implements PaperSource {
    private static volatile Supplier<Optional<Path>> mainFile = Optional::empty;

    static void answer(Supplier<Optional<Path>> answer) {
        mainFile = answer;
    }

    @Override
    public Optional<Path> mainFile(ITextEditor editor) {
        return mainFile.get();
    }

    @Override
    public List<String> definitions(ITextEditor editor) {
        return List.of();
    }
}
