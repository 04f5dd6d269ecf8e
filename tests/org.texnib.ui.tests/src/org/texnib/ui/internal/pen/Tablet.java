package org.texnib.ui.internal.pen;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.texnib.demo.driver.input.RealInput;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * One of the devices that {@code releng/scripts/with-tablet} gives the X server, over one control.
 *
 * @param pipe takes the messages of Xorg's inputtest driver
 */
record Tablet(Path pipe, UnaryOperator<Point> toScreen) {
    static final int TOUCH_BEGIN = 18;
    static final int TOUCH_UPDATE = 19;
    static final int TOUCH_END = 20;

    private static final int MOTION = 2;
    private static final int BUTTON = 4;
    private static final int TOUCH = 6;
    private static final int AXES = 64;
    private static final int PRESSURE_AXIS = 4;
    private static final int FULL_PRESSURE = 1000;
    private static final int FULL_WIDTH = 0xFFFF;

    /** The devices' messages come through separate pipes, and keep their order only if they are this far apart. */
    private static final long APART = TimeUnit.MILLISECONDS.toNanos(5);

    static void assumePresent() {
        assumeTrue(
                System.getenv("TEXNIB_TABLET") != null, "Skipped: only the X server of ./texnib test --pen has a pen");
    }

    /** The device is "pen", "eraser" or "touch". */
    static Tablet over(Control control, String device) throws AWTException {
        return new Tablet(Path.of(System.getenv("TEXNIB_TABLET"), device), new RealInput().toScreen(control));
    }

    /** Draws with the tip, pressing from the first to the last pressure. */
    void draw(Stroke stroke, double first, double last) throws IOException {
        List<Point> points = stroke.points();
        move(points.get(0), 0);
        move(points.get(0), first);
        button(1, true);
        for (int i = 1; i < points.size(); i++) {
            move(points.get(i), first + (last - first) * i / (points.size() - 1));
        }
        button(1, false);
        move(points.get(points.size() - 1), 0);
    }

    void move(Point to, double pressure) throws IOException {
        Map<Integer, Double> axes = new HashMap<>(axesOf(to));
        axes.put(PRESSURE_AXIS, pressure * FULL_PRESSURE);
        send(MOTION, axes, 1, 0);
    }

    void button(int button, boolean down) throws IOException {
        send(BUTTON, Map.of(), 1, button, down ? 1 : 0, 0);
    }

    void touch(int finger, int phase, Point at) throws IOException {
        send(TOUCH, axesOf(at), finger, phase);
    }

    private Map<Integer, Double> axesOf(Point point) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        Point place = toScreen.apply(point);
        return Map.of(0, place.x() * (FULL_WIDTH + 1) / screen.width, 1, place.y() * (FULL_WIDTH + 1) / screen.height);
    }

    /** A header, the fields with their padding, and an xf86ITValuatorData. */
    private void send(int type, Map<Integer, Double> axes, int... fields) throws IOException {
        ByteBuffer message = ByteBuffer.allocate(8 + 4 * fields.length + 16 + 2 * AXES * Double.BYTES)
                .order(ByteOrder.nativeOrder());
        message.putInt(message.capacity()).putInt(type);
        Arrays.stream(fields).forEach(message::putInt);
        int data = message.position();
        axes.forEach((axis, value) -> message.put(data + 4, (byte) (message.get(data + 4) | 1 << axis))
                .putDouble(data + 16 + axis * Double.BYTES, value));
        Files.write(pipe, message.array(), StandardOpenOption.WRITE);
        LockSupport.parkNanos(APART);
    }
}
