package org.texnib.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.texnib.ui.internal.editor.EditorTarget;

/** The command "Write Formula": goes to the view if that is in sight, and otherwise opens the pop-up. */
public final class WriteHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        if (page != null) {
            Services services = Plugin.instance().services();
            Invocation invocation = new Invocation(services.context(), new EditorTarget(page.getActiveEditor()));
            IViewReference reference = page.findViewReference(PanelView.ID);
            if (reference != null && reference.getView(false) instanceof PanelView view && page.isPartVisible(view)) {
                Popup.closeAll();
                view.begin(invocation);
            } else {
                Popup.open(window.getShell(), services, invocation);
            }
        }
        return null;
    }
}
