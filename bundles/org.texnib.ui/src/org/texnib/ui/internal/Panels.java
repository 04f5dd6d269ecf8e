package org.texnib.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.texnib.editing.internal.insertion.Place;
import org.texnib.ui.internal.change.ChangePanel;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.model.PendingDrafts;
import org.texnib.ui.internal.widgets.Controls;
import org.texnib.ui.internal.widgets.CornerButton;
import org.texnib.ui.internal.widgets.Host;
import org.texnib.ui.internal.widgets.InkCanvas;
import org.texnib.ui.internal.widgets.InkPanel;
import org.texnib.ui.internal.widgets.KeyCommand;
import org.texnib.ui.internal.widgets.Keys;
import org.texnib.ui.internal.widgets.Panel;

/** What every host holds: the panel for a new formula, the one for a typed formula, and the way between them. */
final class Panels {
    private final Services services;
    private final Host host;
    private final Composite root;
    private final Panel writing;
    private final CornerButton flipper;
    private final CornerButton closer;
    private Optional<ChangePanel> source = Optional.empty();
    private InkPanel shown;
    private EditorTarget target = new EditorTarget(null);
    private Optional<Invocation> invocation = Optional.empty();
    private double editorZoom = 1;

    /**
     * A host that has no title bar is {@code closable} from the canvas's corner. The parent hears of the turns
     * of the wheel that a canvas has no use for.
     */
    Panels(Composite parent, Services services, Host host, boolean closable) {
        this.services = services;
        this.host = host;
        root = new Composite(parent, SWT.NONE);
        Keys.guard(root);
        // They have no tooltips, which would lie over the canvas.
        flipper = Controls.name(new CornerButton(root, this::flip), "Other panel");
        flipper.setVisible(false);
        closer = Controls.name(new CornerButton(root, host::dismiss), "Close");
        closer.setLabel("×");
        closer.setVisible(closable);
        writing = new Panel(root, services.context(), services.pictures(), host);
        shown = writing;
        adopt(writing);
        root.setLayout(new Stack());
        root.addListener(SWT.Dispose, event -> {
            // Another host may be at work on the model by now.
            if (invocation.isPresent() || shown != writing) {
                end();
            }
        });
    }

    EditorTarget target() {
        return target;
    }

    InkCanvas canvas() {
        return shown.canvas();
    }

    void focus() {
        shown.focus();
    }

    /** Whether disposing of the panels would lose ink. That of the writing panel is the model's, and is safe. */
    boolean holdsInk() {
        return source.filter(ChangePanel::hasInk).isPresent();
    }

    /**
     * The shortcut was pressed: shows what the caret calls for.
     *
     * @param inSight whether the user is looking at the ink, which then comes along from another editor
     */
    void begin(EditorTarget next, boolean inSight) {
        end();
        aimAt(next, inSight);
        Invocation begun = write();
        Place place = target.place();
        if (place == Place.FORMULA && !begun.isRecalled()) {
            change();
        }
        flipper.setVisible(place != Place.PROSE);
    }

    /** Turns to the editor that is now in front, so that nothing goes into a hidden file. */
    void follow(EditorTarget active) {
        if (!active.isSameEditor(target)) {
            end();
            aimAt(active, true);
            flipper.setVisible(false);
        }
    }

    /** The panels have the keyboard again, and the user may have edited the paper meanwhile. */
    void resume() {
        services.papers().refresh(target);
    }

    /** Nothing is inserted or changed after this. */
    void end() {
        invocation.orElseGet(() -> new Invocation(services.context(), target)).end();
        invocation = Optional.empty();
        if (shown != writing) {
            source.ifPresent(ChangePanel::close);
            show(writing);
        }
    }

    /** Goes from one panel to the other. */
    void flip() {
        if (shown == writing) {
            // Asking the host brings the caret back to the band.
            host.target();
            if (!change()) {
                services.context().model().tell("The caret is in no formula.");
            }
        } else {
            end();
            write();
        }
        focus();
    }

    double editorZoom() {
        return editorZoom;
    }

    void followEditor(double zoom) {
        editorZoom = zoom;
        canvas().followEditor(zoom);
    }

    private void aimAt(EditorTarget next, boolean withInk) {
        target = next;
        PendingDrafts pending = services.context().pending();
        if (withInk && !services.context().model().draft().isEmpty()) {
            pending.carryTo(next.document());
        } else {
            pending.switchTo(next.document());
        }
        services.papers().load(target);
    }

    private Invocation write() {
        Invocation begun = new Invocation(services.context(), target);
        invocation = Optional.of(begun);
        begun.recall();
        show(writing);
        return begun;
    }

    private boolean change() {
        if (source.isEmpty()) {
            source = Optional.of(new ChangePanel(
                    root, services.newChangeModel(), services.context().settings(), services.pictures(), host));
            source.ifPresent(this::adopt);
        }
        end();
        Optional<ChangePanel> opened = source.filter(panel -> panel.open(target));
        opened.ifPresentOrElse(this::show, this::write);
        return opened.isPresent();
    }

    private void adopt(InkPanel panel) {
        panel.control().setVisible(panel == shown);
        Control canvas = panel.canvas().control();
        canvas.addListener(SWT.KeyDown, event -> {
            if (KeyCommand.OTHER_PANEL.isPressed(event)) {
                flip();
            }
        });
        // The right button erases. On Windows a control without a menu would show that of the editor around it.
        canvas.addListener(SWT.MenuDetect, event -> event.doit = false);
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.doit
                    && !panel.canvas().isPenDown()
                    && !panel.canvas().control().getVerticalBar().getVisible()) {
                root.getParent().notifyListeners(SWT.MouseVerticalWheel, event);
            }
        });
        canvas.addListener(SWT.Resize, event -> placeButtonsSoon());
    }

    private void show(InkPanel panel) {
        if (root.isDisposed()) {
            return;
        }
        InkPanel before = shown;
        shown = panel;
        flipper.setLabel(panel == writing ? "Change the typed formula" : "Write at the caret");
        canvas().followEditor(editorZoom);
        if (panel != before) {
            panel.control().setVisible(true);
            if (before.canvas().control().isFocusControl()) {
                focus();
            }
            before.control().setVisible(false);
        }
        root.layout();
        if (panel == writing) {
            canvas().showAll();
        }
        host.resize();
    }

    /** Windows puts off the moves that are made during a layout, so the canvas has its place only afterwards. */
    private void placeButtonsSoon() {
        root.getDisplay().asyncExec(() -> {
            if (!root.isDisposed()) {
                placeButtons();
            }
        });
    }

    private void placeButtons() {
        Canvas canvas = canvas().control();
        Rectangle area = root.getDisplay().map(canvas, root, canvas.getClientArea());
        int right = area.x + area.width;
        for (CornerButton button : List.of(closer, flipper)) {
            Point size = button == flipper || button.getVisible()
                    ? button.computeSize(SWT.DEFAULT, SWT.DEFAULT)
                    : new Point(0, 0);
            right -= size.x;
            button.setBounds(right, area.y + 1, size.x, size.y);
            button.moveAbove(null);
        }
    }

    /** The panel that is shown fills the host, under the buttons. */
    private final class Stack extends Layout {
        @Override
        protected Point computeSize(Composite parent, int width, int height, boolean flush) {
            return shown.control().computeSize(width, height, flush);
        }

        @Override
        protected void layout(Composite parent, boolean flush) {
            shown.control().setBounds(parent.getClientArea());
            placeButtonsSoon();
        }
    }
}
