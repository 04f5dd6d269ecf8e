package org.texnib.ui.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.preferences.Preferences;

/** The command "Write Formula": goes to the view if that is in sight, and otherwise opens the band or the pop-up. */
public final class WriteHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        if (page != null) {
            Services services = Plugin.instance().services();
            EditorTarget target = ActiveEditor.of(window);
            IViewReference reference = page.findViewReference(PanelView.ID);
            Optional<ITextViewer> viewer = target.viewer().filter(it -> !Preferences.prefersPopup());
            if (reference != null && reference.getView(false) instanceof PanelView view && page.isPartVisible(view)) {
                Band.closeAll();
                Popup.closeAll();
                view.begin(target);
            } else if (viewer.isPresent()) {
                Popup.closeAll();
                Band.open(viewer.get(), target, services);
            } else {
                Band.closeAll();
                Popup.open(window, services);
            }
        }
        return null;
    }
}
