package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.run;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.WorkbenchCase;

/** A pen and a touch screen that the X server and GTK take for real ones. */
class TabletTest extends WorkbenchCase {
    private Tablet pen;
    private Tablet screen;

    @BeforeAll
    static void needsTheDevices() {
        Tablet.assumePresent();
    }

    @BeforeEach
    void open() throws Exception {
        begin("‸");
        hand.moveTo(canvas, new Point(10, 10));
        pen = Tablet.over(canvas, "pen");
        screen = Tablet.over(canvas, "touch");
    }

    @Test
    void pressureShowsAndPointsHaveFractions() throws Exception {
        pen.draw(line(20.25, 50.5, 200.25, 50.5), 0.05, 1);
        awaitEqual(1, this::strokeCount);

        Stroke stroke = ask(() -> context.model().draft().ink().strokes().get(0));
        assertThat(stroke.points()).hasSize(21).allMatch(point -> point.x() % 1 == 0.25 && point.y() == 50.5);
        Screen.awaitHere("the end is more than twice as thick as the start", () -> {
            ImageData picture = Screen.capture(canvas);
            return inkAcross(picture, 29) > 0.5 && inkAcross(picture, 197) > 2 * inkAcross(picture, 29);
        });
    }

    @Test
    void theEraserEndErases() throws Exception {
        pen.draw(line(30, 30, 30, 80), 0.4, 0.4);
        pen.draw(line(130, 30, 130, 80), 0.4, 0.4);
        awaitEqual(2, this::strokeCount);

        Tablet.over(canvas, "eraser").draw(line(10, 50, 60, 50), 0.4, 0.4);
        awaitLefts(130.0);
    }

    @Test
    void theBarrelButtonErasesOnlyWhereTheTipTouches() throws Exception {
        pen.draw(line(30, 30, 30, 80), 0.4, 0.4);
        pen.draw(line(130, 30, 130, 80), 0.4, 0.4);
        awaitEqual(2, this::strokeCount);

        pen.move(new Point(150, 50), 0);
        pen.button(3, true);
        pen.move(new Point(130, 50), 0);
        pen.draw(line(60, 50, 10, 50), 0.4, 0.4);
        pen.button(3, false);
        awaitLefts(130.0);
    }

    @Test
    void aPalmLeavesNoInk() throws Exception {
        screen.touch(1, Tablet.TOUCH_BEGIN, new Point(200, 80));
        screen.touch(1, Tablet.TOUCH_UPDATE, new Point(210, 90));
        pen.draw(line(30, 30, 30, 80), 0.4, 0.4);
        screen.touch(1, Tablet.TOUCH_END, new Point(210, 90));
        screen.touch(2, Tablet.TOUCH_BEGIN, new Point(220, 70));
        screen.touch(2, Tablet.TOUCH_END, new Point(230, 90));
        pen.draw(line(80, 30, 80, 80), 0.4, 0.4);
        awaitLefts(30.0, 80.0);
    }

    @Test
    void oneFingerWritesAndTwoScroll() throws Exception {
        pen.move(new Point(5, 5), 0);
        // The pen must have been away for a second.
        Thread.sleep(1200);
        screen.touch(1, Tablet.TOUCH_BEGIN, new Point(40, 30));
        screen.touch(1, Tablet.TOUCH_UPDATE, new Point(40, 60));
        screen.touch(1, Tablet.TOUCH_END, new Point(40, 80));
        awaitLefts(40.0);

        run(() -> context.model().write(Stroke.of(2500, 30, 2500, 80)));
        Canvas area = (Canvas) canvas;
        await("it can scroll", () -> area.getHorizontalBar().getVisible());
        int before = ask(() -> area.getHorizontalBar().getSelection());
        screen.touch(2, Tablet.TOUCH_BEGIN, new Point(200, 40));
        screen.touch(3, Tablet.TOUCH_BEGIN, new Point(200, 70));
        screen.touch(2, Tablet.TOUCH_UPDATE, new Point(100, 40));
        screen.touch(3, Tablet.TOUCH_UPDATE, new Point(100, 70));
        screen.touch(2, Tablet.TOUCH_END, new Point(100, 40));
        screen.touch(3, Tablet.TOUCH_END, new Point(100, 70));
        await("the sheet has followed", () -> area.getHorizontalBar().getSelection() > before + 50);
        awaitLefts(40.0, 2500.0);
    }

    private void awaitLefts(Double... lefts) {
        awaitEqual(
                List.of(lefts),
                () -> context.model().draft().ink().strokes().stream()
                        .map(stroke -> Math.rint(stroke.box().left()))
                        .toList());
    }

    /** How many pixels' worth of ink lie in this column, about the line at 50. */
    private static double inkAcross(ImageData picture, int x) {
        int paper = picture.palette.getRGB(picture.getPixel(x, 43)).green;
        return IntStream.range(46, 55)
                        .map(y -> Math.abs(paper - picture.palette.getRGB(picture.getPixel(x, y)).green))
                        .sum()
                / 255.0;
    }

    private static Stroke line(double x0, double y0, double x1, double y1) {
        return new Stroke(IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new Point(x0 + (x1 - x0) * i / 20, y0 + (y1 - y0) * i / 20))
                .toList());
    }
}
