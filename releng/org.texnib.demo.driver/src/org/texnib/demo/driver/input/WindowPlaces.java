package org.texnib.demo.driver.input;

import java.awt.Dimension;
import java.awt.Robot;
import java.awt.Toolkit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.texnib.recognition.ink.Point;

/** Wayland tells no program where its windows are. So the pointer goes over the screen until it meets the window. */
final class WindowPlaces {
    private static final String SHIFT = WindowPlaces.class.getName();
    private static final int STEP = 90;
    private static final int MILLIS_FOR_AN_EVENT = 40;

    private WindowPlaces() {}

    /** What to add to SWT's display coordinates in the control's window, to get the screen's. */
    static Point shiftOf(Control control, Robot robot) {
        Shell shell = Screen.ask(control::getShell);
        if (Screen.ask(() -> shell.getData(SHIFT)) instanceof Point known) {
            return known;
        }
        BlockingQueue<Point> seen = new LinkedBlockingQueue<>();
        Listener listener = event -> {
            // A modal shell is itself sent the moves over other windows.
            if (event.widget instanceof Control over && over != shell && over.getShell() == shell) {
                var place = over.toDisplay(event.x, event.y);
                seen.add(new Point(place.x, place.y));
            }
        };
        Screen.run(() -> Screen.display().addFilter(SWT.MouseMove, listener));
        try {
            List<Point> found = new ArrayList<>();
            Screen.awaitHere(
                    "the pointer finds the window",
                    () -> search(robot, seen).map(found::add).isPresent());
            Screen.run(() -> remember(shell, found.get(0)));
            return found.get(0);
        } finally {
            Screen.run(() -> Screen.display().removeFilter(SWT.MouseMove, listener));
        }
    }

    private static void remember(Shell shell, Point shift) {
        shell.setData(SHIFT, shift);
        for (int type : List.of(SWT.Resize, SWT.Hide)) {
            shell.addListener(type, event -> shell.setData(SHIFT, null));
        }
    }

    /** From the middle outward. Two probes must agree, since an event may be late. */
    private static Optional<Point> search(Robot robot, BlockingQueue<Point> seen) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        List<Point> places = new ArrayList<>();
        for (int x = STEP / 2; x < screen.width; x += STEP) {
            for (int y = STEP / 2; y < screen.height; y += STEP) {
                places.add(new Point(x, y));
            }
        }
        places.sort(Comparator.comparingDouble(new Point(screen.width / 2.0, screen.height / 2.0)::distanceTo));
        for (Point place : places) {
            Optional<Point> shift = probe(robot, seen, place);
            if (shift.isPresent() && shift.equals(probe(robot, seen, new Point(place.x() + 3, place.y() + 2)))) {
                return shift;
            }
        }
        return Optional.empty();
    }

    private static Optional<Point> probe(Robot robot, BlockingQueue<Point> seen, Point place) {
        Screen.run(seen::clear);
        robot.mouseMove((int) place.x(), (int) place.y());
        try {
            return Optional.ofNullable(seen.poll(MILLIS_FOR_AN_EVENT, TimeUnit.MILLISECONDS))
                    .map(at -> new Point(place.x() - at.x(), place.y() - at.y()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
