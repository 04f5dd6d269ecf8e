package org.texnib.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Monitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.widgets.Host;

/** The panel beside the caret. Each window has one, which is hidden rather than closed so that it opens at once. */
final class Popup implements Host {
    private static final Point USUAL_SIZE = new Point(660, 460);
    private static final Point SMALLEST = new Point(480, 300);
    private static final String WIDTH = "popupWidth";
    private static final String HEIGHT = "popupHeight";

    private final Services services;
    private final Shell shell;
    private final IWorkbenchWindow window;
    private final Panels panels;

    /** The size that was last set from here. Any other is the user's choice, and is remembered. */
    private Point givenSize = USUAL_SIZE;

    private Popup(IWorkbenchWindow window, Services services) {
        this.window = window;
        this.services = services;
        // With SWT.ON_TOP it would float over other programs, and get no keyboard under some window managers.
        shell = new Shell(window.getShell(), SWT.TOOL | SWT.TITLE | SWT.CLOSE | SWT.RESIZE);
        shell.setText("TeXnib");
        shell.setLayout(new FillLayout());
        shell.setMinimumSize(SMALLEST);
        panels = new Panels(shell, services, this, false);
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            dismiss();
        });
        shell.addListener(SWT.Activate, event -> panels.resume());
        ActiveEditor.watch(window, shell, () -> {
            if (shell.getVisible()) {
                target();
            }
        });
    }

    /** Opens the window's pop-up. There is one model, so that of any other window closes. */
    static void open(IWorkbenchWindow window, Services services) {
        Popup popup = in(window.getShell()).orElseGet(() -> new Popup(window, services));
        window.getShell().setData(Popup.class.getName(), popup);
        boolean inSight = popup.shell.getVisible();
        closeAll();
        popup.show(inSight);
    }

    static void closeAll() {
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> in(window.getShell()).stream())
                .filter(popup -> popup.shell.getVisible())
                .forEach(Popup::hide);
    }

    private static Optional<Popup> in(Shell window) {
        return Optional.ofNullable((Popup) window.getData(Popup.class.getName()))
                .filter(popup -> !popup.shell.isDisposed());
    }

    @Override
    public EditorTarget target() {
        panels.follow(ActiveEditor.of(window));
        return panels.target();
    }

    @Override
    public void addPackages() {
        services.papers().addPackages(target());
        shell.setActive();
        panels.focus();
    }

    @Override
    public void dismiss() {
        if (!shell.isDisposed()) {
            hide();
            shell.getParent().getShell().setActive();
            panels.target().activate();
        }
    }

    @Override
    public void resize() {
        // A panel that is still being made is not visible.
        if (!shell.getVisible()) {
            return;
        }
        Control canvas = panels.canvas().control();
        int lacking = canvas.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - canvas.getSize().x;
        Rectangle bounds = shell.getBounds();
        Rectangle monitor = Placement.nearest(bounds, monitors());
        int width = Math.min(bounds.width + 2 * lacking, monitor.x + monitor.width - bounds.x);
        if (width > bounds.width) {
            shell.setSize(width, bounds.height);
            givenSize = shell.getSize();
        }
    }

    private void show(boolean inSight) {
        panels.begin(ActiveEditor.of(window), inSight);
        Rectangle around = shell.getParent().getBounds();
        Point size = new Point(remembered(WIDTH, USUAL_SIZE.x), remembered(HEIGHT, USUAL_SIZE.y));
        Rectangle lines = panels.target()
                .caretLines()
                .orElse(new Rectangle(around.x + (around.width - size.x) / 2, around.y + around.height / 5, 1, 1));
        Rectangle place = Placement.beside(lines, size, monitors());
        shell.setBounds(place);
        givenSize = shell.getSize();
        shell.open();
        // GTK shows a hidden shell where it last was, whatever it has been told since.
        shell.setLocation(place.x, place.y);
        panels.focus();
    }

    private void hide() {
        Point size = shell.getSize();
        if (!size.equals(givenSize)) {
            memory().put(WIDTH, size.x);
            memory().put(HEIGHT, size.y);
        }
        shell.setVisible(false);
        panels.end();
    }

    private List<Rectangle> monitors() {
        return Arrays.stream(shell.getDisplay().getMonitors())
                .map(Monitor::getClientArea)
                .toList();
    }

    private static int remembered(String key, int usual) {
        String value = memory().get(key);
        return value != null && value.matches("\\d{3,5}") ? Integer.parseInt(value) : usual;
    }

    private static IDialogSettings memory() {
        return PlatformUI.getDialogSettingsProvider(Plugin.instance().getBundle())
                .getDialogSettings();
    }
}
