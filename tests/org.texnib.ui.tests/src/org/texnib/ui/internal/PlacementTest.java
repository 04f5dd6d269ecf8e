package org.texnib.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Point SIZE = new Point(660, 440);
    private static final Rectangle LAPTOP = new Rectangle(0, 30, 1280, 690);
    private static final Rectangle LEFT = new Rectangle(-1920, -400, 1920, 1080);

    @Test
    void whereverTheCaretIsThePopupIsBesideItOnItsMonitorAndOffItsLine() {
        for (Rectangle monitor : List.of(LAPTOP, LEFT)) {
            for (int x = monitor.x; x < monitor.x + monitor.width; x += 71) {
                for (int y = monitor.y; y < monitor.y + monitor.height - 18; y += 13) {
                    Rectangle popup = Placement.beside(new Rectangle(x, y, 1, 18), SIZE, List.of(LAPTOP, LEFT));
                    assertThat(popup.intersection(monitor)).isEqualTo(popup);
                    assertThat(popup.intersects(monitor.x, y, monitor.width, 18))
                            .isFalse();
                    assertThat(popup.intersects(x, y - 10, 1, 38)).isTrue();
                }
            }
        }
    }

    @Test
    void aSelectionThatFillsTheScreenDoesNotSqueezeIt() {
        Rectangle popup = Placement.beside(new Rectangle(50, 60, 1, 640), SIZE, List.of(LAPTOP));
        assertThat(popup.intersection(LAPTOP)).isEqualTo(new Rectangle(popup.x, popup.y, SIZE.x, SIZE.y));
    }
}
