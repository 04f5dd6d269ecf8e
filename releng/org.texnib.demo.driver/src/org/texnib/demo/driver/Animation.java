package org.texnib.demo.driver;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** The README's film, played in the sample paper: a formula is written, and then the sign in a typed one is changed. */
final class Animation {
    private static final String SHORTCUT = "Ctrl+Shift+N";
    private static final String WRONG = "\\Delta = b^2 + 4ac % Check";
    private static final String RIGHT = "\\Delta = b^2 - 4ac % Check";

    /** After the plus come 4, a and c. */
    private static final int AFTER_PLUS = 3;

    private static final int WIDTH = 900;
    private static final int HEIGHT = 780;
    private static final int DARK = 110;
    private static final int GAP = 5;

    private final ITextEditor editor;
    private final Camera camera;
    private final Hand hand;

    private Animation(ITextEditor editor, Camera camera) {
        this.editor = editor;
        this.camera = camera;
        hand = new Hand(camera);
    }

    /** Fails unless the paper ends up as it should, so the film never shows a misreading. */
    static void record(ITextEditor editor, Ink formula, Path file) throws AWTException, IOException {
        Shell window = editor.getSite().getShell();
        Screen.run(() -> window.setSize(WIDTH, HEIGHT));
        Screen.awaitStill(window);

        try (Camera camera = new Camera(window, file)) {
            Animation animation = new Animation(editor, camera);
            animation.write(formula);
            animation.change();
        }
    }

    private void write(Ink formula) {
        pause("", 700);
        Control canvas = open(Screen.WRITING_AREA);
        hand.write(canvas, formula);
        Screen.await("the ink is read", () -> Screen.find("Reading 1").isPresent());
        pause("", 1300);
        enter("\\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}$.");
    }

    private void change() {
        Screen.run(() -> editor.selectAndReveal(Screen.textOf(editor).indexOf(WRONG) + WRONG.indexOf('+'), 0));
        pause("", 700);
        Control canvas = open("Typed formula");
        Screen.awaitHere(
                "the formula is typeset", () -> symbols(Screen.capture(canvas)).size() > 2 * AFTER_PLUS);
        pause("", 600);
        List<Box> symbols = symbols(Screen.capture(canvas));
        Box plus = symbols.get(symbols.size() - 1 - AFTER_PLUS);
        hand.draw(canvas, scribble(plus));
        pause("", 500);
        hand.draw(
                canvas, line(new Point(plus.left(), plus.centreY() + 1), new Point(plus.right(), plus.centreY() - 1)));
        pause("", 1600);
        enter(RIGHT);
        pause("", 1500);
    }

    private Control open(String name) {
        pause(SHORTCUT, 700);
        hand.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_N);
        Screen.awaitFocus(name);
        Control canvas = Screen.control(name);
        pause(SHORTCUT, 500);
        return canvas;
    }

    private void enter(String expected) {
        pause("Enter", 600);
        hand.press(KeyEvent.VK_ENTER);
        Screen.await("the paper holds " + expected, () -> Screen.textOf(editor).contains(expected));
        pause("Enter", 400);
        pause("", 1000);
    }

    private void pause(String keys, int millis) {
        Screen.awaitStill(Screen.ask(() -> editor.getAdapter(Control.class)));
        camera.hold(keys, millis);
    }

    private static Stroke scribble(Box box) {
        List<Point> points = new ArrayList<>();
        int turns = 8;
        for (int turn = 0; turn < turns; turn++) {
            Point from = new Point(turn % 2 == 0 ? box.left() : box.right(), box.top() + box.height() * turn / turns);
            Point to = new Point(turn % 2 == 0 ? box.right() : box.left(), from.y() + box.height() / turns);
            points.addAll(line(from, to).points());
        }
        return new Stroke(points);
    }

    private static Stroke line(Point from, Point to) {
        int steps = 6;
        return new Stroke(IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new Point(
                        from.x() + (to.x() - from.x()) * i / steps, from.y() + (to.y() - from.y()) * i / steps))
                .toList());
    }

    /** The dark marks of the picture from left to right, cut at blank columns. */
    private static List<Box> symbols(ImageData image) {
        List<Point> dark = new ArrayList<>();
        for (int x = 0; x < image.width; x++) {
            for (int y = 0; y < image.height; y++) {
                if (image.palette.getRGB(image.getPixel(x, y)).blue < DARK) {
                    dark.add(new Point(x, y));
                }
            }
        }
        int[] cuts = IntStream.rangeClosed(0, dark.size())
                .filter(i -> i == 0
                        || i == dark.size()
                        || dark.get(i).x() - dark.get(i - 1).x() > GAP)
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> new Stroke(dark.subList(cuts[i - 1], cuts[i])).box())
                .toList();
    }
}
