package org.texnib.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Listener;
import org.texnib.ui.internal.band.BandFrame;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.pen.Wheel;
import org.texnib.ui.internal.widgets.Host;

/** The panel between the lines of an editor. It is hidden rather than closed, so that it opens at once. */
final class Band implements Host {
    /** The size of the editor's font, in points, at which the canvas is not zoomed. */
    private static final double USUAL_FONT = 10;

    private static final double LEAST_ZOOM = 0.75;
    private static final double MOST_ZOOM = 2;

    /** Of all editors that have had one. There is one model, so at most one is open. */
    private static final List<Band> BANDS = new ArrayList<>();

    private final Services services;
    private final StyledText text;
    private final BandFrame frame;
    private final Panels panels;

    private Band(ITextViewer viewer, EditorTarget target, Services services) {
        this.services = services;
        text = viewer.getTextWidget();
        frame = new BandFrame(viewer, this::isPenDown, target::updateRuler);
        panels = new Panels(frame, services, this, true);
        frame.addListener(SWT.Activate, event -> {
            frame.meetCaret();
            panels.resume();
        });

        frame.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            text.setTopPixel(text.getTopPixel() - event.count * new Wheel().line());
        });
        frame.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                dismiss();
            }
        });

        // A text widget tells nobody of a new font, but it repaints.
        Listener repainted = event -> followZoom();
        ITextInputListener reloaded = new ITextInputListener() {
            @Override
            public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
                close();
            }

            @Override
            public void inputDocumentChanged(IDocument before, IDocument after) {
                // It stays closed; the ink belongs to the document before.
            }
        };
        text.addListener(SWT.Paint, repainted);
        viewer.addTextInputListener(reloaded);
        frame.addListener(SWT.Dispose, event -> {
            text.removeListener(SWT.Paint, repainted);
            viewer.removeTextInputListener(reloaded);
            BANDS.remove(this);
        });
        BANDS.add(this);
    }

    /** Opens the editor's band at the caret, with that editor's ink.  */
    static void open(ITextViewer viewer, EditorTarget target, Services services) {
        Band band = BANDS.stream()
                .filter(it -> it.text == viewer.getTextWidget())
                .findFirst()
                .orElseGet(() -> new Band(viewer, target, services));
        closeAllBut(Optional.of(band));
        band.show(target);
    }

    static void closeAll() {
        closeAllBut(Optional.empty());
    }

    private static void closeAllBut(Optional<Band> spared) {
        for (Band band : List.copyOf(BANDS)) {
            if (!spared.equals(Optional.of(band))) {
                band.close();
                // A hidden panel would go on typesetting whatever is written elsewhere.
                if (!band.panels.holdsInk()) {
                    band.frame.dispose();
                }
            }
        }
    }

    @Override
    public EditorTarget target() {
        frame.meetCaret();
        return panels.target();
    }

    @Override
    public void addPackages() {
        services.papers().addPackages(target());
        panels.target().activate();
        panels.focus();
    }

    @Override
    public void dismiss() {
        if (!frame.isDisposed()) {
            text.forceFocus();
            close();
            panels.target().activate();
        }
    }

    @Override
    public void resize() {
        frame.fit();
    }

    private void show(EditorTarget target) {
        panels.followEditor(zoom());
        panels.begin(target, false);
        frame.open();
        panels.focus();
    }

    private void close() {
        if (!frame.isDisposed() && frame.isOpen()) {
            frame.close();
            panels.end();
        }
    }

    private boolean isPenDown() {
        return panels.canvas().isPenDown();
    }

    private void followZoom() {
        if (frame.isOpen() && zoom() != panels.editorZoom()) {
            text.getDisplay().asyncExec(() -> {
                if (!frame.isDisposed()) {
                    panels.followEditor(zoom());
                    frame.fit();
                }
            });
        }
    }

    private double zoom() {
        double zoom = text.getFont().getFontData()[0].getHeight() / USUAL_FONT;
        return Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom));
    }
}
