package org.texnib.ui.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.texnib.demo.driver.input.Input;
import org.texnib.demo.driver.input.RealInput;

/** The scenarios run with real events, or with SWTBot's if {@code texnib.input} is {@code swtbot}. */
final class Inputs {
    private static final String SWTBOT_BUNDLE = "org.texnib.swtbot.tests";

    private Inputs() {}

    static Input chosen() throws AWTException, ReflectiveOperationException {
        if (!isSwtBot()) {
            return new RealInput();
        }
        Class<?> type = Objects.requireNonNull(Platform.getBundle(SWTBOT_BUNDLE), SWTBOT_BUNDLE + " is not installed")
                .loadClass(SWTBOT_BUNDLE + ".BotInput");
        return (Input) type.getConstructor().newInstance();
    }

    /** Skips a scenario that SWTBot's events cannot play. */
    static void assumeRealPointer(String limit) {
        assumeTrue(!isSwtBot(), "Skipped: " + limit);
    }

    private static boolean isSwtBot() {
        return "swtbot".equals(System.getProperty("texnib.input"));
    }
}
