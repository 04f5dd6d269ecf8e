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
import org.eclipse.ui.PlatformUI;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.model.Target;
import org.texnib.ui.internal.widgets.Host;
import org.texnib.ui.internal.widgets.Panel;

/** The panel beside the caret. Each window has one, which is hidden rather than closed so that it opens at once. */
final class Popup implements Host {
    private static final Point USUAL_SIZE = new Point(660, 460);
    private static final Point SMALLEST = new Point(480, 300);
    private static final String WIDTH = "popupWidth";
    private static final String HEIGHT = "popupHeight";

    private final Services services;
    private final Shell shell;
    private final Panel panel;
    private Invocation invocation;

    /** The size that was last set from here. Any other is the user's choice, and is remembered. */
    private Point givenSize = USUAL_SIZE;

    private Popup(Shell window, Services services) {
        this.services = services;
        invocation = new Invocation(services.context(), new EditorTarget(null));
        // With SWT.ON_TOP it would float over other programs, and get no keyboard under some window managers.
        shell = new Shell(window, SWT.TOOL | SWT.TITLE | SWT.CLOSE | SWT.RESIZE);
        shell.setText("TeXnib");
        shell.setLayout(new FillLayout());
        shell.setMinimumSize(SMALLEST);
        panel = new Panel(shell, services.context(), services.pictures(), this);
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            dismiss();
        });
        // The user may have edited the paper meanwhile.
        shell.addListener(SWT.Activate, event -> services.papers().load(invocation.target()));
    }

    /** Opens the window's pop-up. There is one model, so that of any other window closes. */
    static void open(Shell window, Services services, Invocation invocation) {
        closeAll();
        Popup popup = in(window).orElseGet(() -> new Popup(window, services));
        window.setData(Popup.class.getName(), popup);
        popup.show(invocation);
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
    public Target target() {
        return invocation.target();
    }

    @Override
    public void addPackages() {
        services.papers().addPackages(invocation.target());
        shell.setActive();
        panel.focus();
    }

    @Override
    public void dismiss() {
        if (!shell.isDisposed()) {
            hide();
            shell.getParent().getShell().setActive();
            invocation.target().activate();
        }
    }

    @Override
    public void resize() {
        // A panel that is still being made is not visible.
        if (!shell.getVisible()) {
            return;
        }
        Control canvas = panel.canvas().control();
        int lacking = canvas.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - canvas.getSize().x;
        Rectangle bounds = shell.getBounds();
        Rectangle monitor = Placement.nearest(bounds, monitors());
        int width = Math.min(bounds.width + 2 * lacking, monitor.x + monitor.width - bounds.x);
        if (width > bounds.width) {
            shell.setSize(width, bounds.height);
            givenSize = shell.getSize();
        }
    }

    private void show(Invocation begun) {
        invocation = begun;
        invocation.recall();
        services.papers().load(invocation.target());
        Rectangle window = shell.getParent().getBounds();
        Point size = new Point(remembered(WIDTH, USUAL_SIZE.x), remembered(HEIGHT, USUAL_SIZE.y));
        Rectangle lines = invocation
                .target()
                .caretLines()
                .orElse(new Rectangle(window.x + (window.width - size.x) / 2, window.y + window.height / 5, 1, 1));
        Rectangle place = Placement.beside(lines, size, monitors());
        shell.setBounds(place);
        givenSize = shell.getSize();
        shell.open();
        // GTK shows a hidden shell where it last was, whatever it has been told since.
        shell.setLocation(place.x, place.y);
        panel.focus();
    }

    private void hide() {
        Point size = shell.getSize();
        if (!size.equals(givenSize)) {
            memory().put(WIDTH, size.x);
            memory().put(HEIGHT, size.y);
        }
        shell.setVisible(false);
        invocation.end();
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
