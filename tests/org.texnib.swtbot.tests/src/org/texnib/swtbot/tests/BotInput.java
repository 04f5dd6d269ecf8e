package org.texnib.swtbot.tests;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtbot.swt.finder.keyboard.KeyboardFactory;
import org.eclipse.swtbot.swt.finder.widgets.AbstractSWTBotControl;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarPushButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarToggleButton;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Input;
import org.texnib.demo.driver.input.RealInput;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Point;

/**
 * Plays the workbench scenarios through SWTBot: its keyboard, its buttons and tools, and its made-up mouse events on
 * canvases. A native list or field takes no made-up click, so it gets a real one.
 */
public final class BotInput implements Input {
    private static final Map<Integer, Integer> MODIFIERS = Map.of(
            KeyEvent.VK_SHIFT,
            SWT.SHIFT,
            KeyEvent.VK_CONTROL,
            SWT.CTRL,
            KeyEvent.VK_ALT,
            SWT.ALT,
            KeyEvent.VK_META,
            SWT.COMMAND);

    /** AWT's codes for these are also those of punctuation. */
    private static final Map<Integer, Integer> MOVES = Map.of(
            KeyEvent.VK_LEFT,
            SWT.ARROW_LEFT,
            KeyEvent.VK_RIGHT,
            SWT.ARROW_RIGHT,
            KeyEvent.VK_UP,
            SWT.ARROW_UP,
            KeyEvent.VK_DOWN,
            SWT.ARROW_DOWN,
            KeyEvent.VK_HOME,
            SWT.HOME,
            KeyEvent.VK_END,
            SWT.END,
            KeyEvent.VK_PAGE_UP,
            SWT.PAGE_UP,
            KeyEvent.VK_PAGE_DOWN,
            SWT.PAGE_DOWN);

    private final Input real = new RealInput();

    /** The modifiers and buttons that are down, as an SWT state mask. */
    private int held;

    public BotInput() throws AWTException {}

    /** SWTBot presses whole chords, so a modifier by itself is only told to the control that has the focus. */
    @Override
    public void key(int key, boolean down) {
        if (MODIFIERS.containsKey(key)) {
            Event event = event();
            event.keyCode = MODIFIERS.get(key);
            held = down ? held | event.keyCode : held & ~event.keyCode;
            Screen.run(() -> Optional.ofNullable(Screen.display().getFocusControl())
                    .ifPresent(focus -> focus.notifyListeners(down ? SWT.KeyDown : SWT.KeyUp, event)));
        } else if (down) {
            // Its AWT keyboard takes a key that it does not know for one of AWT's.
            KeyboardFactory.getAWTKeyboard()
                    .pressShortcut(Stream.concat(
                                    MODIFIERS.values().stream()
                                            .filter(modifier -> (held & modifier) != 0)
                                            .map(modifier -> KeyStroke.getInstance(modifier, KeyStroke.NO_KEY)),
                                    Stream.of(KeyStroke.getInstance(MOVES.getOrDefault(key, key))))
                            .toArray(KeyStroke[]::new));
        }
    }

    @Override
    public Pointer over(Control control) {
        boolean drawn = control instanceof Canvas && !(control instanceof StyledText);
        boolean pushed = control instanceof Button && Screen.ask(() -> (control.getStyle() & SWT.PUSH) != 0);
        return drawn || pushed || control instanceof ToolBar ? new BotPointer(control) : real.over(control);
    }

    private Event event() {
        Event event = new Event();
        event.time = (int) (System.nanoTime() / 1_000_000);
        event.stateMask = held;
        return event;
    }

    private final class Bot extends AbstractSWTBotControl<Control> {
        Bot(Control control) {
            super(control);
        }

        void send(int type, Point at, int button) {
            Event event = event();
            event.widget = widget;
            event.display = display;
            event.x = (int) at.x();
            event.y = (int) at.y();
            event.button = button;
            event.count = button == 0 ? 0 : 1;
            notify(type, event);
        }
    }

    private final class BotPointer implements Pointer {
        private final Bot bot;
        private Point at = new Point(-1, -1);

        BotPointer(Control control) {
            bot = new Bot(control);
        }

        @Override
        public boolean isAt(Point point) {
            return at.equals(point);
        }

        @Override
        public void moveTo(Point point) {
            at = point;
            bot.send(SWT.MouseMove, at, 0);
        }

        @Override
        public void button(int button, boolean down) {
            bot.send(down ? SWT.MouseDown : SWT.MouseUp, at, button == Hand.LEFT ? 1 : 3);
            int mask = button == Hand.LEFT ? SWT.BUTTON1 : SWT.BUTTON3;
            held = down ? held | mask : held & ~mask;
        }

        @Override
        public void click() {
            if (bot.widget instanceof Button button) {
                new SWTBotButton(button).click();
            } else if (bot.widget instanceof ToolBar bar) {
                click(
                        bar,
                        Screen.ask(() -> bar.getItem(new org.eclipse.swt.graphics.Point((int) at.x(), (int) at.y()))));
            } else {
                Pointer.super.click();
            }
        }

        private void click(ToolBar bar, ToolItem item) {
            int style = Screen.ask(item::getStyle);
            if ((style & SWT.CHECK) != 0) {
                new SWTBotToolbarToggleButton(item).click();
            } else if ((style & SWT.PUSH) != 0) {
                new SWTBotToolbarPushButton(item).click();
            } else {
                Pointer pointer = real.over(bar);
                pointer.moveTo(at);
                pointer.click();
            }
        }
    }
}
