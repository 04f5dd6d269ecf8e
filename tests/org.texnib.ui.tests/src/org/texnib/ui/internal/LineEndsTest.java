package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.one;

import java.nio.file.Files;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

/** A paper as Windows users have them. */
class LineEndsTest extends WorkbenchCase {
    @Test
    void aDisplayKeepsTheCrlfOfAFileWithAnAwkwardName() throws Exception {
        String name = "Mémoire für 2 Leser.tex";
        editor = edit(ask(WorkbenchCase::page), name, "\\[\r\n  a\r\n\\]\r\nThen ‸\r\nand so on.\r\n");
        openPanel();
        draw(one(40));
        awaitLatex("1");
        hand.press(VK_SHIFT, VK_ENTER);
        awaitText("\\[\r\n  a\r\n\\]\r\nThen\r\n\\[\r\n  1\r\n\\]\r\nand so on.\r\n");

        run(() -> editor.doSave(new NullProgressMonitor()));
        assertThat(Files.readString(folder.resolve(name))).contains("  1\r\n").doesNotContainPattern("[^\r]\n");
    }
}
