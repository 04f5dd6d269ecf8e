package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_F9;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeyBinding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.ui.internal.widgets.KeyCommand;

class KeysTest extends WorkbenchCase {
    private static final String SCHEME = IBindingService.DEFAULT_DEFAULT_ACTIVE_SCHEME_ID;
    private static final String CANVAS = "org.texnib.ui.canvas";

    @Test
    void everyKeyOfTheCanvasIsACommandWithABinding() {
        for (KeyCommand command : EnumSet.complementOf(EnumSet.of(KeyCommand.NONE))) {
            assertThat(ask(() -> commandOf(command)).isDefined())
                    .as(command.id())
                    .isTrue();
            assertThat(ask(command::keyName)).as(command.id()).isNotEmpty();
        }
    }

    @Test
    void aReboundKeyWorksAndTheOldOneDoesNot() throws Exception {
        Binding[] before = ask(() -> service().getBindings());
        List<Binding> after = new ArrayList<>(List.of(before));
        after.add(new KeyBinding(KeySequence.getInstance("DEL"), null, SCHEME, CANVAS, null, null, null, Binding.USER));
        ParameterizedCommand clear = new ParameterizedCommand(ask(() -> commandOf(KeyCommand.CLEAR)), null);
        after.add(new KeyBinding(KeySequence.getInstance("F9"), clear, SCHEME, CANVAS, null, null, null, Binding.USER));
        save(after.toArray(Binding[]::new));
        try {
            begin("‸", vee(40));
            hand.press(VK_DELETE);
            draw(one(100));
            awaitLatex("v1");
            assertThat(ask(KeyCommand.CLEAR::keyName)).isEqualTo("F9");
            hand.press(VK_F9);
            awaitLatex("");
        } finally {
            save(before);
        }
        assertThat(ask(KeyCommand.CLEAR::accelerator)).isEqualTo(SWT.DEL);
    }

    /** As the Keys page does. */
    private static void save(Binding[] bindings) throws IOException {
        Screen.display().syncCall(() -> {
            service().savePreferences(service().getScheme(SCHEME), bindings);
            return bindings;
        });
    }

    private static IBindingService service() {
        return PlatformUI.getWorkbench().getService(IBindingService.class);
    }

    private static Command commandOf(KeyCommand command) {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(command.id());
    }
}
