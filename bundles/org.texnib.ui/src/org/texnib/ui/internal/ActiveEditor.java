package org.texnib.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.texnib.ui.internal.editor.EditorTarget;

/** The editor that is in front in a window, for the hosts that stand outside it. */
final class ActiveEditor {
    private ActiveEditor() {}

    static EditorTarget of(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        return new EditorTarget(page == null ? null : page.getActiveEditor());
    }

    /** Runs the action whenever another editor may have come to the front, for as long as the owner lives. */
    static void watch(IWorkbenchWindow window, Control owner, Runnable action) {
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    action.run();
                }
            }
        };
        IPartService parts = window.getPartService();
        parts.addPartListener(listener);
        owner.addListener(SWT.Dispose, event -> parts.removePartListener(listener));
    }
}
