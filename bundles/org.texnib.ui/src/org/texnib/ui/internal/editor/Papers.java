package org.texnib.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.document.Project;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.model.Target.RefusedException;
import org.texnib.ui.internal.project.PaperSource;

/** Reads the paper behind an editor in the background, and gives it to the model. */
public final class Papers {
    private static final String EXTENSION_POINT = "org.texnib.ui.paperSources";

    private final PanelModel model;
    private final Executor worker;
    private final Executor ui;
    private final Consumer<Throwable> log;
    private volatile long request;
    private List<Object> versionRead = List.of();

    public Papers(PanelModel model, Executor worker, Executor ui, Consumer<Throwable> log) {
        this.model = model;
        this.worker = worker;
        this.ui = ui;
        this.log = log;
    }

    /** Reads it unless no editor and no caret has changed since the last time: a long chapter takes a second. */
    public void refresh(EditorTarget target) {
        if (!versionRead.equals(versionOf(target))) {
            load(target);
        }
    }

    /** Reads it as it is now, with the unsaved changes of every editor. A closed editor leaves the last paper. */
    public void load(EditorTarget target) {
        Optional<String> text = target.text();
        if (text.isEmpty()) {
            return;
        }
        ITextEditor editor = target.open().orElseThrow();
        Optional<Path> file = target.file();
        Map<Path, String> unsaved = new HashMap<>();
        for (IEditorPart part : editor.getSite().getPage().getDirtyEditors()) {
            EditorTarget other = new EditorTarget(part);
            other.file().ifPresent(path -> other.text().ifPresent(content -> unsaved.put(path, content)));
        }
        int caret = target.selection().getOffset();
        versionRead = versionOf(target);
        long mine = ++request;
        model.expectPaper();
        worker.execute(() -> {
            if (request == mine) {
                Paper paper = read(editor, file, text.get(), caret, unsaved);
                ui.execute(() -> {
                    if (request == mine) {
                        model.use(paper);
                    }
                });
            }
        });
    }

    /** Adds the packages that the model's formula lacks to the preamble, and tells the model how that went. */
    public void addPackages(EditorTarget target) {
        try {
            model.tell(new Preamble(target, model.paper().mainFile())
                    .add(model.paper().missingPackages(model.latex())));
            load(target);
        } catch (RefusedException refusal) {
            model.tell(refusal.getMessage());
        }
    }

    private static List<Object> versionOf(EditorTarget target) {
        List<Object> version =
                new ArrayList<>(List.of(target.document(), target.selection().getOffset()));
        target.open().stream()
                .flatMap(editor -> Arrays.stream(editor.getSite().getPage().getEditorReferences()))
                .flatMap(reference -> new EditorTarget(reference.getEditor(false)).content().stream())
                .forEach(content -> version.add(
                        content instanceof IDocumentExtension4 stamped
                                ? stamped.getModificationStamp()
                                : content.get().hashCode()));
        return version;
    }

    private Paper read(ITextEditor editor, Optional<Path> file, String text, int caret, Map<Path, String> unsaved) {
        try {
            Paper paper = (file.isPresent() ? Paper.open(file.get(), text, projectOf(editor, unsaved)) : Paper.of(text))
                    .at(caret);
            // The first formula has the paper's habits counted, which must not fall to the UI thread.
            paper.write(Layout.of("x"));
            return paper;
        } catch (RuntimeException | Error failure) {
            // The model waits for a paper, and can do without a real one.
            log.accept(failure);
            return Paper.empty();
        }
    }

    private Project projectOf(ITextEditor editor, Map<Path, String> unsaved) {
        Optional<Path> mainFile = Optional.empty();
        List<String> definitions = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            try {
                PaperSource source = (PaperSource) element.createExecutableExtension("class");
                mainFile = mainFile.or(() -> source.mainFile(editor));
                definitions.addAll(source.definitions(editor));
            } catch (CoreException | RuntimeException | LinkageError changedApi) {
                log.accept(changedApi);
            }
        }
        return new Project(mainFile, definitions, unsaved);
    }
}
