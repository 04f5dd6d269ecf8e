package org.texnib.ui.internal;

import static org.texnib.demo.driver.input.Screen.run;

import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.preferences.EngineChoice;

class EngineTest extends WorkbenchCase {
    private static void choose(String engine) {
        run(() -> Plugin.instance().getPreferenceStore().setValue(EngineChoice.PREFERENCE, engine));
    }

    @Test
    void inkIsReadAgainByTheChosenEngineAndByTheDefaultOnceThatIsGone() throws Exception {
        useRealRecognizer();
        choose("fake");
        begin("‸", Stroke.of(40, 60, 60, 60, 80, 60), Stroke.of(61, 40, 61, 60, 61, 80));
        awaitLatex("-1");

        choose("uninstalled");
        awaitLatex("+");
    }
}
