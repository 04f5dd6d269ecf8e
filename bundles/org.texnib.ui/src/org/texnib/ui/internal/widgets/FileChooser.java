package org.texnib.ui.internal.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Asks the user for a file. */
public interface FileChooser {
    /** A file to read. */
    Optional<Path> toOpen(Shell shell, String title, String patterns);

    /** A file to write. The user has agreed to replace it if it exists. */
    Optional<Path> toSave(Shell shell, String title, String suggestion);

    /** The system's dialog, unless an OSGi service stands in for it: tests cannot see into a native dialog. */
    static FileChooser current() {
        BundleContext context = FrameworkUtil.getBundle(FileChooser.class).getBundleContext();
        return Optional.ofNullable(context.getServiceReference(FileChooser.class))
                .map(context::getService)
                .orElseGet(SystemFileChooser::new);
    }
}
