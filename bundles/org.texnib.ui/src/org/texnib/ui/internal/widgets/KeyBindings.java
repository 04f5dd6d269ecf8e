package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/**
 * The workbench's bindings in the canvas's two contexts, as the user has set them. The workbench does not dispatch
 * them: in the band the editor's contexts are active too, and would win Ctrl+Z and Delete. Only single keys count.
 */
final class KeyBindings {
    private static final String CANVAS = "org.texnib.ui.canvas";
    private static final String SELECTION = "org.texnib.ui.selection";

    private KeyBindings() {}

    /** The commands that the key is bound to, that of the selection's context first. */
    static List<ParameterizedCommand> of(Event event, boolean selected) {
        List<Binding> bindings = inForce();
        List<ParameterizedCommand> commands = new ArrayList<>();
        for (String context : selected ? List.of(SELECTION, CANVAS) : List.of(CANVAS)) {
            spellings(event)
                    .flatMap(key -> bindings.stream()
                            .filter(it -> it.getContextId().equals(context)
                                    && keyOf(it).equals(key)))
                    .findFirst()
                    .ifPresent(binding -> commands.add(binding.getParameterizedCommand()));
        }
        return commands;
    }

    /** The key to show for a command: the user's own if there is one. */
    static Optional<KeyStroke> keyOf(String command) {
        return inForce().stream()
                .filter(binding -> binding.getParameterizedCommand().getId().equals(command))
                .map(KeyBindings::keyOf)
                .findFirst();
    }

    /** Shift and the key that types "+" with it are also just "+", on whichever keyboard. */
    private static Stream<KeyStroke> spellings(Event event) {
        IntStream keys = event.character > ' ' && event.character != SWT.DEL && !Character.isLetter(event.character)
                ? IntStream.of(Keys.of(event), SWTKeySupport.convertEventToUnshiftedModifiedAccelerator(event))
                : IntStream.of(Keys.of(event));
        return keys.mapToObj(SWTKeySupport::convertAcceleratorToKeyStroke);
    }

    /** The user's come first. A binding without a command takes away one of the defaults. */
    private static List<Binding> inForce() {
        IBindingService service = PlatformUI.getWorkbench().getService(IBindingService.class);
        Set<String> schemes = schemes(service);
        List<Binding> ours = Arrays.stream(service.getBindings())
                .filter(it -> CANVAS.equals(it.getContextId()) || SELECTION.equals(it.getContextId()))
                .filter(it -> schemes.contains(it.getSchemeId()))
                .filter(it -> it.getPlatform() == null || it.getPlatform().equals(SWT.getPlatform()))
                .filter(it -> it.getTriggerSequence() instanceof KeySequence keys && keys.getKeyStrokes().length == 1)
                .toList();
        List<Binding> removals =
                ours.stream().filter(it -> it.getParameterizedCommand() == null).toList();
        return ours.stream()
                .filter(it -> it.getParameterizedCommand() != null)
                .filter(it -> removals.stream().noneMatch(other -> removes(other, it)))
                .sorted(Comparator.comparingInt(Binding::getType).reversed())
                .toList();
    }

    private static boolean removes(Binding removal, Binding binding) {
        return binding.getType() == Binding.SYSTEM
                && removal.getContextId().equals(binding.getContextId())
                && removal.getTriggerSequence().equals(binding.getTriggerSequence());
    }

    /** The active scheme and those that it extends. The default one always counts, or a scheme could leave no keys. */
    private static Set<String> schemes(IBindingService service) {
        Set<String> ids = new HashSet<>(Set.of(IBindingService.DEFAULT_DEFAULT_ACTIVE_SCHEME_ID));
        try {
            String id = service.getActiveScheme().getId();
            while (id != null && ids.add(id)) {
                id = service.getScheme(id).getParentId();
            }
            return ids;
        } catch (NotDefinedException uninstalled) {
            return ids;
        }
    }

    private static KeyStroke keyOf(Binding binding) {
        return ((KeySequence) binding.getTriggerSequence()).getKeyStrokes()[0];
    }
}
