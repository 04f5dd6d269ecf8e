package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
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
        preferPopup();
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
                                .map(reading -> Arrays.hashCode(greys(reading, 20)))
                                .distinct()
                                .count()
                        == 5);
    }

    @Test
    void everyControlHasATooltipAndAnAccessibleName() throws Exception {
        preferPopup();
        begin("‸");
        assertThat(ask(canvas::getToolTipText)).isNull();
        run(() -> context.model().write(vee(40)));
        control("Reading 5");
        assertDescribed(ask(canvas::getShell));
        run(() -> context.model().select(List.of(0)));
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

    private void assertDescribed(Shell shell) {
        List<Control> controls = ask(() -> Screen.tree(shell)
                .filter(control -> control.isVisible() && control != shell && control != canvas)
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
                assertThat(ask(() -> Arrays.stream(bar.getItems())
                                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                                .map(item -> item.getText().isEmpty())
                                .distinct()
                                .count()))
                        .as("icons beside words, which Windows makes equally wide")
                        .isLessThan(2);
            }
        });
    }

    private void awaitContrast(List<Control> controls, boolean dark) {
        for (Control control : controls) {
            Screen.awaitHere("ink stands out from " + (dark ? "dark" : "light") + " paper", () -> {
                int[] greys = greys(control, 0);
                Arrays.sort(greys);
                int paper = greys[greys.length / 2];
                return dark ? paper < 60 && greys[greys.length - 1] > 200 : paper > 240 && greys[0] < 60;
            });
        }
    }

    /** The brightness of each pixel, leaving out so many columns at either side, and a frame. */
    private static int[] greys(Control control, int side) {
        ImageData image = Screen.capture(control);
        return IntStream.range(6, image.height - 8)
                .flatMap(y -> IntStream.range(side, image.width - side)
                        .map(x -> image.palette.getRGB(image.getPixel(x, y)).green))
                .toArray();
    }
}
