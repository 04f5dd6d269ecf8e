package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.texnib.ui.internal.typeset.Picture;
import org.texnib.ui.internal.typeset.Pictures;

/** A grid of all that the selection can be made: styles, spaces and a new line first, and then symbols. It scrolls. */
final class Palette {
    static final int HEIGHT = 4 * Palette.ROW;

    private static final int ROW = 32;
    private static final int CELL = 38;
    private static final int EM = 19;
    private static final int PADDING = 7;

    /**
     * One cell.
     *
     * @param name for its tooltip, and for a screen reader
     * @param latex its picture; if empty, its name is shown
     */
    record Entry(String name, String latex, Runnable deed) {}

    private record Cell(Entry entry, Rectangle place, boolean isSymbol) {}

    private final Canvas canvas;
    private final Pictures pictures;

    /** By LaTeX; none while it is being typeset, or if it cannot be. */
    private final Map<String, Optional<Image>> images = new HashMap<>();

    private final AtomicBoolean open = new AtomicBoolean(true);
    private List<Entry> commands = List.of();
    private List<Entry> symbols = List.of();
    private List<Cell> cells = List.of();
    private Optional<Cell> pointed = Optional.empty();
    private Optional<Theme> painted = Optional.empty();

    Palette(Composite parent, Pictures pictures) {
        this.pictures = pictures;
        canvas = Controls.name(
                new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS | SWT.V_SCROLL), "Palette");
        canvas.setData(Palette.class.getName(), this);
        canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> arrange());
        canvas.addListener(SWT.MouseMove, event -> point(cellAt(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        canvas.addListener(
                SWT.MouseDown,
                event -> cellAt(event.x, event.y)
                        .ifPresent(cell -> cell.entry().deed().run()));
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.Dispose, event -> {
            open.set(false);
            forgetImages();
        });
    }

    Canvas control() {
        return canvas;
    }

    void show(List<Entry> first, List<Entry> rest) {
        if (!looks(first).equals(looks(commands)) || !looks(rest).equals(looks(symbols))) {
            canvas.getVerticalBar().setSelection(0);
        }
        commands = first;
        symbols = rest;
        arrange();
    }

    /** Scrolls to the entry of that name, and says where it is then. */
    Optional<Rectangle> reveal(String name) {
        return cells.stream()
                .filter(cell -> cell.entry().name().equals(name))
                .findFirst()
                .map(cell -> {
                    if (shown(cell).y < 0 || shown(cell).y + ROW > canvas.getClientArea().height) {
                        canvas.getVerticalBar().setSelection(cell.place().y);
                        canvas.redraw();
                    }
                    return shown(cell);
                });
    }

    private static List<String> looks(List<Entry> entries) {
        return entries.stream().map(entry -> entry.name() + entry.latex()).toList();
    }

    private void arrange() {
        Rectangle area = canvas.getClientArea();
        List<Cell> placed = new ArrayList<>();
        GC gc = new GC(canvas);
        int x = 0;
        int y = 0;
        for (Entry entry : Stream.concat(commands.stream(), symbols.stream()).toList()) {
            int width = entry.latex().isEmpty() ? Math.max(ROW, gc.textExtent(entry.name()).x + 2 * PADDING) : CELL;
            if (x > 0 && x + width > area.width) {
                x = 0;
                y += ROW;
            }
            placed.add(new Cell(entry, new Rectangle(x, y, width, ROW), placed.size() >= commands.size()));
            x += width;
        }
        gc.dispose();
        cells = placed;
        ScrollBar bar = canvas.getVerticalBar();
        int window = Math.max(1, area.height);
        bar.setValues(bar.getSelection(), 0, Math.max(y + ROW, window), window, ROW, window);
        canvas.redraw();
    }

    private Rectangle shown(Cell cell) {
        Rectangle place = cell.place();
        return new Rectangle(place.x, place.y - canvas.getVerticalBar().getSelection(), place.width, place.height);
    }

    private Optional<Cell> cellAt(int x, int y) {
        int down = y + canvas.getVerticalBar().getSelection();
        return cells.stream().filter(cell -> cell.place().contains(x, down)).findFirst();
    }

    private void point(Optional<Cell> cell) {
        if (!cell.equals(pointed)) {
            pointed = cell;
            canvas.setToolTipText(
                    cell.map(it -> Controls.literal(it.entry().name())).orElse(""));
            canvas.redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        if (!painted.equals(Optional.of(theme))) {
            forgetImages();
            painted = Optional.of(theme);
        }
        gc.setBackground(theme.paper());
        gc.fillRectangle(canvas.getClientArea());
        for (Cell cell : cells) {
            Rectangle place = shown(cell);
            if (place.intersects(canvas.getClientArea())) {
                paint(gc, theme, cell, place);
            }
        }
    }

    private void paint(GC gc, Theme theme, Cell cell, Rectangle place) {
        if (pointed.equals(Optional.of(cell))) {
            gc.setBackground(theme.wash());
            gc.fillRoundRectangle(place.x + 1, place.y + 1, place.width - 2, place.height - 2, 8, 8);
        }
        if (!cell.isSymbol()) {
            gc.setForeground(theme.rule());
            gc.drawRoundRectangle(place.x + 1, place.y + 1, place.width - 3, place.height - 3, 8, 8);
        }
        if (cell.entry().latex().isEmpty()) {
            gc.setForeground(theme.hint());
            Controls.drawCentred(gc, cell.entry().name(), place);
        } else {
            imageOf(cell.entry().latex())
                    .ifPresent(image -> gc.drawImage(
                            image,
                            place.x + (place.width - image.getBounds().width) / 2,
                            place.y + (place.height - image.getBounds().height) / 2));
        }
    }

    /** Only what comes into sight is typeset. */
    private Optional<Image> imageOf(String latex) {
        if (images.putIfAbsent(latex, Optional.empty()) == null) {
            pictures.request(
                    latex,
                    open::get,
                    typeset -> typeset.ifPresent(picture -> {
                        images.getOrDefault(latex, Optional.empty()).ifPresent(Image::dispose);
                        images.put(latex, Optional.of(reduced(picture)));
                        canvas.redraw();
                    }));
        }
        return images.get(latex);
    }

    private Image reduced(Picture picture) {
        double scale = Math.min(
                EM / (double) Picture.EM, Math.min((CELL - 2.0) / picture.width(), (ROW - 2.0) / picture.height()));
        int ink = Theme.packed(Theme.of(canvas).ink());
        Pixels pixels = (width, height) -> picture.reduced(width, height, tag -> ink);
        return new Image(
                canvas.getDisplay(), pixels.sized(Math.max(1, (int) (picture.width() * scale)), Math.max(1, (int)
                        (picture.height() * scale))));
    }

    private void forgetImages() {
        images.values().forEach(image -> image.ifPresent(Image::dispose));
        images.clear();
    }
}
