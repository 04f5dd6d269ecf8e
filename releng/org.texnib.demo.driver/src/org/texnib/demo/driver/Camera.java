package org.texnib.demo.driver;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.texnib.demo.driver.input.Input;
import org.texnib.demo.driver.input.RealInput;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Point;

/**
 * Real input that films the screen as it goes. The film's clock counts the pen's moves, not seconds, so a busy machine
 * records the same film. A screenshot shows neither keys nor the pointer, so those two are drawn in.
 */
final class Camera implements Input, AutoCloseable {
    private static final int MOVES_A_FRAME = 3;
    private static final int FRAME_MILLIS = 50;
    private static final int TIP = 7;
    private static final Color MARK = new Color(30, 104, 214);

    private final RealInput input = new RealInput();
    private final Robot robot = new Robot();
    private final Rectangle area;
    private final GifWriter film;
    private Optional<Point> tip = Optional.empty();
    private String caption = "";
    private int moves;

    Camera(Shell window, Path file) throws AWTException, IOException {
        var bounds = Screen.ask(() -> Screen.display().map(window, null, window.getClientArea()));
        area = new Rectangle(bounds.x, bounds.y, bounds.width, bounds.height);
        film = new GifWriter(file);
    }

    /** Shows the screen as it is for so long, with the name of a key or with nothing. */
    void hold(String keys, int millis) {
        caption = keys;
        tip = Optional.empty();
        shoot(millis);
        caption = "";
    }

    @Override
    public void key(int key, boolean down) {
        input.key(key, down);
    }

    @Override
    public Pointer over(Control control) {
        Pointer real = input.over(control);
        UnaryOperator<Point> toScreen = input.toScreen(control);
        return new Pointer() {
            @Override
            public boolean isAt(Point point) {
                return real.isAt(point);
            }

            @Override
            public void moveTo(Point point) {
                if (++moves % MOVES_A_FRAME == 0) {
                    shoot(FRAME_MILLIS);
                }
                tip = Optional.of(toScreen.apply(point));
                real.moveTo(point);
            }

            @Override
            public void button(int button, boolean down) {
                shoot(FRAME_MILLIS);
                real.button(button, down);
            }
        };
    }

    @Override
    public void close() throws IOException {
        film.close();
    }

    private void shoot(int millis) {
        Screen.run(Screen.display()::update);
        BufferedImage image = robot.createScreenCapture(area);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(MARK);
        tip.ifPresent(
                at -> graphics.fillOval((int) at.x() - area.x - TIP / 2, (int) at.y() - area.y - TIP / 2, TIP, TIP));
        if (!caption.isEmpty()) {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 20));
            int width = graphics.getFontMetrics().stringWidth(caption) + 32;
            int left = area.width - width - 40;
            graphics.fillRoundRect(left, 110, width, 42, 12, 12);
            graphics.setColor(Color.WHITE);
            graphics.drawString(caption, left + 16, 138);
        }
        graphics.dispose();
        try {
            film.add(image, millis);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
