package org.texnib.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.widgets.Host;

/** The panel as a dockable view. It inserts into its window's active editor. */
public final class PanelView extends ViewPart implements Host {
    static final String ID = "org.texnib.ui.view";

    private final Services services = Plugin.instance().services();
    private Panels panels;

    @Override
    public void createPartControl(Composite parent) {
        panels = new Panels(parent, services, this, false);
        parent.addListener(SWT.Activate, event -> {
            Band.closeAll();
            Popup.closeAll();
            target();
            panels.resume();
        });
        ActiveEditor.watch(getSite().getWorkbenchWindow(), parent, () -> {
            if (getSite().getPage().isPartVisible(this)) {
                target();
            }
        });
    }

    @Override
    public void setFocus() {
        panels.focus();
    }

    @Override
    public EditorTarget target() {
        panels.follow(ActiveEditor.of(getSite().getWorkbenchWindow()));
        return panels.target();
    }

    @Override
    public void addPackages() {
        services.papers().addPackages(target());
        getSite().getPage().activate(this);
    }

    @Override
    public void dismiss() {
        panels.end();
        target().activate();
    }

    @Override
    public void resize() {
        // The user decides how large a view is.
    }

    /** The shortcut was pressed while this view is in sight. */
    void begin(EditorTarget target) {
        panels.begin(target, true);
        getSite().getPage().activate(this);
        panels.focus();
    }
}
