package org.texnib.ui.internal.widgets;

import java.util.function.Predicate;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;

/**
 * Gives the panel first choice of keys while it has the focus. The workbench would otherwise take Ctrl+Z, Ctrl+S,
 * Delete and others for the editor.
 */
public final class Keys {
    private Keys() {}

    /** The handler says whether it took the key. Esc, or the key that replaces it, goes to {@code escape}, and Tab moves the focus as usual. */
    public static void claim(Control control, Predicate<Event> handler, Runnable escape) {
        KeyFilter.suspendIn(control);
        control.addListener(SWT.Traverse, event -> {
            event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
        control.addListener(SWT.KeyDown, event -> {
            if (KeyCommand.CLOSE.isPressed(event) && !(control instanceof Text && types(event))) {
                event.doit = false;
                escape.run();
            } else if (handler.test(event)) {
                event.doit = false;
            }
        });
    }

    /** Keeps the workbench's keys from all controls within: in the band, Delete on a button would edit the text. */
    public static void guard(Control root) {
        KeyFilter.suspendIn(root);
    }

    /** The key as an accelerator; both Enter keys are one. */
    public static int of(Event event) {
        return event.keyCode == SWT.KEYPAD_CR
                ? event.stateMask & SWT.MODIFIER_MASK | SWT.CR
                : SWTKeySupport.convertEventToUnmodifiedAccelerator(event);
    }

    /** Whether the key types its character. AltGr, which many layouts need for a backslash, counts as Ctrl+Alt. */
    public static boolean types(Event event) {
        int modifiers = event.stateMask & SWT.MODIFIER_MASK;
        return event.character > ' '
                && event.character != SWT.DEL
                && ((modifiers & SWT.MOD1) == 0 || (modifiers & SWT.ALT) != 0);
    }

    /** Runs the workbench's command for a key that the panel has no use for, unless it works on the editor's text. */
    public static boolean passOn(Event event) {
        Binding binding = bindings()
                .getPerfectMatch(KeySequence.getInstance(SWTKeySupport.convertAcceleratorToKeyStroke(of(event))));
        if (binding == null || binding.getParameterizedCommand() == null || isForText(binding)) {
            return false;
        }
        try {
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(binding.getParameterizedCommand(), event);
            return true;
        } catch (CommandException notNow) {
            return false;
        }
    }

    private static boolean isForText(Binding binding) {
        return binding.getParameterizedCommand().getId().startsWith("org.eclipse.ui.edit.")
                || !binding.getContextId().startsWith("org.eclipse.ui.contexts.");
    }

    private static IBindingService bindings() {
        return PlatformUI.getWorkbench().getService(IBindingService.class);
    }
}
