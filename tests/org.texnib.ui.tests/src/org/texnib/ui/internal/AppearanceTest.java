package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.boundsOf;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.desk.FakeRecognizer.one;
import static org.texnib.ui.internal.desk.FakeRecognizer.vee;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.ui.internal.widgets.Previews;

class AppearanceTest extends WorkbenchCase {
    @Test
    void inkAndPreviewFollowTheTheme() throws Exception {
        begin("‸", one(40));
        Control preview = control("Preview");
        Shell popup = ask(canvas::getShell);
        awaitContrast(List.of(canvas, preview), false);
        try {
            // As a dark style sheet does it.
            run(() -> Screen.tree(popup).forEach(control -> control.setBackground(new Color(47, 47, 47))));
            awaitContrast(List.of(canvas, preview), true);
        } finally {
            run(() -> Screen.tree(popup).forEach(control -> control.setBackground(null)));
        }
    }

    @Test
    void theReadingsLookDifferent() throws Exception {
        begin("‸", one(40), vee(80));
        List<Control> readings = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> control("Reading " + i))
                .toList();
        await("all are typeset", () -> readings.stream().allMatch(Previews::isCurrent));
        Screen.awaitHere(
                "they differ, apart from their numbers",
                () -> readings.stream()
                                .map(Screen::boundsOf)
                                .map(bounds -> Arrays.hashCode(greys(new Rectangle(
                                        bounds.x + 20, bounds.y + 6, bounds.width - 30, bounds.height - 16))))
                                .distinct()
                                .count()
                        == 5);
    }

    @Test
    void everyControlHasATooltipAndAnAccessibleName() throws Exception {
        begin("‸");
        run(() -> room.desk().write(vee(40)));
        control("Reading 5");
        assertDescribed(ask(canvas::getShell));
        run(() -> room.desk().select(List.of(0)));
        control("Symbol 5");
        assertDescribed(ask(canvas::getShell));
        for (int key : new int[] {VK_R, VK_T}) {
            awaitFocus(Screen.WRITING_AREA);
            ctrl(key);
            awaitFocus(key == VK_R ? "Search" : "Symbol's LaTeX");
            assertDescribed(ask(() -> Screen.display().getActiveShell()));
            hand.press(VK_ESCAPE);
        }
    }

    private static void assertDescribed(Shell shell) {
        List<Control> controls = ask(() -> Screen.tree(shell)
                .filter(control -> control.isVisible() && control != shell)
                .filter(control -> control.getClass() != Composite.class && !(control instanceof Label))
                .toList());
        assertThat(controls).hasSizeGreaterThan(3).allSatisfy(control -> {
            assertThat(ask(() -> Screen.nameOf(control))).isNotBlank();
            assertThat(ask(control::getToolTipText)).isNotBlank();
            if (control instanceof ToolBar bar) {
                assertThat(ask(() -> Arrays.stream(bar.getItems())
                                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                                .map(ToolItem::getToolTipText)
                                .toList()))
                        .doesNotContainNull();
            }
        });
    }

    private void awaitContrast(List<Control> controls, boolean dark) {
        for (Control control : controls) {
            Screen.awaitHere("ink stands out from " + (dark ? "dark" : "light") + " paper", () -> {
                int[] greys = greys(boundsOf(control));
                Arrays.sort(greys);
                int paper = greys[greys.length / 2];
                return dark ? paper < 60 && greys[greys.length - 1] > 200 : paper > 240 && greys[0] < 60;
            });
        }
    }

    private int[] greys(Rectangle area) {
        BufferedImage image = hand.capture(area);
        return Arrays.stream(image.getRGB(0, 0, area.width, area.height, null, 0, area.width))
                .map(rgb -> rgb >> 8 & 0xFF)
                .toArray();
    }
}
