package org.texnib.ui.internal.widgets;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.texnib.ui.internal.model.Learning;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.preferences.Preferences;
import org.texnib.ui.internal.typeset.Pictures;

/** Opens the panel's dialogs. */
public record Dialogs(Control owner, PanelContext context, Pictures pictures, Host host, Runnable refocus) {
    private static final String INK_FILES = "*.inkml;*.scgink;*.xml";

    void openInk() {
        FileChooser.current().toOpen(owner.getShell(), "Open Ink", INK_FILES).ifPresent(context.exports()::open);
        back();
    }

    void saveInk() {
        FileChooser.current()
                .toSave(owner.getShell(), "Save Ink", "formula.inkml")
                .ifPresent(context.exports()::save);
        back();
    }

    void history() {
        if (new HistoryDialog(owner.getShell(), context, pictures, host).open() != Window.OK) {
            back();
        }
    }

    /** The selected strokes, if any, are the first sample. */
    void teach() {
        new TeachDialog(
                        owner.getShell(),
                        context,
                        context.model().draft().ink().select(context.model().selection()))
                .open();
        back();
    }

    void forgetHand() {
        forgetHand(owner.getShell(), context.learning());
        back();
    }

    /** Clears what was learnt from inserted formulae, if the user confirms it. */
    public static void forgetHand(Shell parent, Learning learning) {
        String formulae = learning.count() == 1 ? "one formula" : learning.count() + " formulae";
        if (MessageDialog.openConfirm(
                parent, "Forget My Hand", "Forget what was learnt from " + formulae + "? Taught symbols stay.")) {
            learning.clear();
        }
    }

    void preferences() {
        PreferencesUtil.createPreferenceDialogOn(owner.getShell(), Preferences.PAGE, null, null)
                .open();
        back();
    }

    /** Not every window manager returns to a tool window by itself. */
    private void back() {
        if (!owner.isDisposed() && owner.isVisible()) {
            owner.getShell().forceActive();
            refocus.run();
        }
    }
}
