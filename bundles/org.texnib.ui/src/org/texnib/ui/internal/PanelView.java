package org.texnib.ui.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.widgets.Host;
import org.texnib.ui.internal.widgets.Panel;

/** The panel as a dockable view. It inserts into its window's active editor. */
public final class PanelView extends ViewPart implements Host {
    static final String ID = "org.texnib.ui.view";

    private final Services services = Plugin.instance().services();
    private Optional<Invocation> invocation = Optional.empty();
    private Panel panel;

    @Override
    public void createPartControl(Composite parent) {
        panel = new Panel(parent, services.context(), services.pictures(), this);
        parent.addListener(SWT.Activate, event -> services.papers().load(target()));
    }

    @Override
    public void setFocus() {
        panel.focus();
    }

    @Override
    public EditorTarget target() {
        return new EditorTarget(getSite().getPage().getActiveEditor());
    }

    @Override
    public void addPackages() {
        services.papers().addPackages(target());
        getSite().getPage().activate(this);
    }

    @Override
    public void dismiss() {
        invocation.orElseGet(() -> new Invocation(services.context(), target())).end();
        invocation = Optional.empty();
        target().activate();
    }

    @Override
    public void resize() {
        // The user decides how large a view is.
    }

    /** The shortcut was pressed while this view is in sight. */
    void begin(Invocation begun) {
        invocation = Optional.of(begun);
        begun.recall();
        getSite().getPage().activate(this);
    }
}
