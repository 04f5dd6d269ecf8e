package org.texnib.demo.driver.input;

import java.awt.AWTException;
import java.awt.MouseInfo;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.texnib.recognition.ink.Point;

/** Events through the window system, which the workbench cannot tell from a user's. */
public final class RealInput implements Input {
    private static final int SETTLE_MILLIS = 500;

    private final Robot robot = new Robot();
    private final Set<Integer> held = new CopyOnWriteArraySet<>();

    public RealInput() throws AWTException {}

    @Override
    public void key(int key, boolean down) {
        if (down) {
            held.add(key);
            robot.keyPress(key);
        } else {
            held.remove(key);
            robot.keyRelease(key);
        }
    }

    @Override
    public Pointer over(Control control) {
        UnaryOperator<Point> toScreen = toScreen(control);
        return new Pointer() {
            @Override
            public boolean isAt(Point point) {
                return MouseInfo.getPointerInfo().getLocation().equals(pixel(point));
            }

            @Override
            public void moveTo(Point point) {
                repeatKeys();
                robot.mouseMove(pixel(point).x, pixel(point).y);
            }

            @Override
            public void button(int button, boolean down) {
                if (down) {
                    press(button);
                } else {
                    robot.mouseRelease(button);
                }
            }

            private java.awt.Point pixel(Point point) {
                Point place = toScreen.apply(point);
                return new java.awt.Point((int) Math.round(place.x()), (int) Math.round(place.y()));
            }
        };
    }

    private void press(int button) {
        if (held.isEmpty() || !SWT.getPlatform().equals("win32")) {
            robot.mousePress(button);
            return;
        }
        // Wine forgets the keys a moment after the move that came before.
        robot.delay(SETTLE_MILLIS);
        Screen.run(() -> {
            repeatKeys();
            robot.mousePress(button);
        });
    }

    /** Windows repeats a modifier that is held. Without that, Wine forgets it whenever the pointer moves. */
    private void repeatKeys() {
        if (SWT.getPlatform().equals("win32")) {
            held.forEach(robot::keyPress);
        }
    }

    /** What the screen shows where the control is. */
    static ImageData photograph(Control control) {
        try {
            RealInput input = new RealInput();
            Point corner = input.toScreen(control).apply(new Point(0, 0));
            var size = Screen.ask(control::getSize);
            BufferedImage seen =
                    input.robot.createScreenCapture(new Rectangle((int) corner.x(), (int) corner.y(), size.x, size.y));
            ImageData picture = new ImageData(size.x, size.y, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
            picture.setPixels(0, 0, size.x * size.y, seen.getRGB(0, 0, size.x, size.y, null, 0, size.x), 0);
            return picture;
        } catch (AWTException e) {
            throw new IllegalStateException("There is no X screen to look at", e);
        }
    }

    /** From the control's coordinates to AWT's, which may have another zoom than SWT's. */
    public UnaryOperator<Point> toScreen(Control control) {
        var corner = Screen.ask(() -> control.toDisplay(0, 0));
        Point shift = Screen.isWayland() ? WindowPlaces.shiftOf(control, robot) : new Point(0, 0);
        double zoom = Math.rint(4.0
                        * Toolkit.getDefaultToolkit().getScreenSize().width
                        / Screen.ask(() -> Screen.display().getMonitors()[0].getBounds().width))
                / 4;
        return point -> new Point((corner.x + point.x()) * zoom + shift.x(), (corner.y + point.y()) * zoom + shift.y());
    }
}
