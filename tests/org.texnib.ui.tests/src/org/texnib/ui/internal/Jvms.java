package org.texnib.ui.internal;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.URIUtil;
import org.scilab.forge.jlatexmath.ParseException;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.latex.Latex;

/** For tests that start a JVM of their own. */
public final class Jvms {
    private Jvms() {}

    /** TeXnib's classes and these tests, wherever the build has put them. */
    public static List<Path> classPath() throws URISyntaxException {
        List<Path> paths = new ArrayList<>();
        for (Class<?> type :
                List.of(Jvms.class, Plugin.class, Draft.class, Latex.class, Ink.class, ParseException.class)) {
            Path root = URIUtil.toFile(URIUtil.toURI(
                            type.getProtectionDomain().getCodeSource().getLocation()))
                    .toPath();
            paths.addAll(List.of(root, root.resolve("target").resolve("classes")));
        }
        return paths;
    }
}
