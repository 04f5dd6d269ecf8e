package org.texnib.texlipse.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.texteditor.ITextEditor;
import org.osgi.framework.Bundle;
import org.texnib.ui.internal.project.PaperSource;

/** The main file and the commands of the TeXlipse project that an editor's file is in. */
public final class TexlipseSource implements PaperSource {
    private static final String BUNDLE = "org.eclipse.texlipse";
    private static final String NATURE = "org.eclipse.texlipse.builder.TexlipseNature";
    private static final String PROPERTIES = "org.eclipse.texlipse.properties.TexlipseProperties";

    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    @Override
    public Optional<Path> mainFile(ITextEditor editor) {
        return project(editor)
                .flatMap(project -> api(project).flatMap(api -> api.mainFile(project)))
                .map(file -> Adapters.adapt(file, IFile.class))
                .map(IFile::getLocation)
                .map(IPath::toPath);
    }

    @Override
    public List<String> definitions(ITextEditor editor) {
        return project(editor)
                .flatMap(project -> api(project).map(api -> api.definitions(project)))
                .orElse(List.of());
    }

    private static Optional<IProject> project(ITextEditor editor) {
        return Optional.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class))
                .map(IFile::getProject)
                .filter(IProject::isOpen);
    }

    /** Loading a class of TeXlipse starts it, which a project that does not use it should not cause. */
    private static Optional<TexlipseApi> api(IProject project) {
        Bundle bundle = Platform.getBundle(BUNDLE);
        try {
            return bundle != null && (bundle.getState() == Bundle.ACTIVE || project.hasNature(NATURE))
                    ? Optional.of(new TexlipseApi(bundle.loadClass(PROPERTIES), TexlipseSource::report))
                    : Optional.empty();
        } catch (CoreException closedMeanwhile) {
            return Optional.empty();
        } catch (ClassNotFoundException | LinkageError missing) {
            report(missing);
            return Optional.empty();
        }
    }

    private static void report(Throwable cause) {
        if (!REPORTED.getAndSet(true)) {
            ILog.of(TexlipseSource.class)
                    .warn("This TeXlipse does not answer as TeXnib expects, so TeXnib reads the files alone", cause);
        }
    }
}
