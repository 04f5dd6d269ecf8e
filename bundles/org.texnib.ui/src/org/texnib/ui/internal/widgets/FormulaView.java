package org.texnib.ui.internal.widgets;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.typeset.Picture;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** Shows one typeset formula, as large as fits. The last picture stays until the next is ready, so nothing blinks. */
public final class FormulaView {
    /** Rather than shrink below this font size, a long formula is cut to the part that matters. */
    private static final double SMALLEST_EM = 14;

    private static final int PADDING = 5;
    private static final int NUMBER_WIDTH = 8;

    /** What an image was made from. */
    private record Look(Picture picture, Set<Integer> accented, Theme theme, Rectangle area) {}

    private final Canvas canvas;
    private final Pictures pictures;
    private final int em;
    private volatile TaggedLatex wanted = TaggedLatex.NONE;
    private Set<Integer> wantedAccents = Set.of();
    private TaggedLatex shown = TaggedLatex.NONE;
    private Set<Integer> accented = Set.of();
    private Optional<Picture> picture = Optional.empty();
    private Optional<Look> look = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private Rectangle place = new Rectangle(0, 0, 1, 1);
    private String number = "";
    private boolean chosen;

    /** The font size is in points, at most. */
    public FormulaView(Composite parent, Pictures pictures, int em) {
        this.pictures = pictures;
        this.em = em;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        canvas.setData(FormulaView.class.getName(), this);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> {
            wanted = TaggedLatex.NONE;
            image.ifPresent(Image::dispose);
        });
    }

    public Canvas control() {
        return canvas;
    }

    /** Shows the formula, with the terms that have these tags in the accent colour. */
    public void show(TaggedLatex formula, Set<Integer> accents) {
        wantedAccents = accents;
        boolean requested = formula.equals(wanted);
        if (!requested) {
            wanted = formula;
        }
        if (formula.equals(shown)) {
            present(picture);
        } else if (formula.latex().isBlank()) {
            present(Optional.empty());
        } else if (!requested) {
            pictures.request(formula.latex(), () -> formula.equals(wanted), this::present);
        }
    }

    /** Makes this one of several numbered choices. */
    public void number(String key, boolean isChosen) {
        if (!key.equals(number) || isChosen != chosen) {
            number = key;
            chosen = isChosen;
            canvas.redraw();
        }
    }

    /** Whether what was last asked for has been typeset and painted. */
    boolean isCurrent() {
        return shown.equals(wanted)
                && picture.isPresent()
                && look.map(Look::picture).equals(picture);
    }

    /** The symbol under a point of the control. */
    Optional<Layout> symbolAt(int x, int y) {
        return picture.filter(any -> isCurrent())
                .flatMap(it -> shown.symbolAt(
                        it, (x - place.x) * it.width() / place.width, (y - place.y) * it.height() / place.height));
    }

    private void present(Optional<Picture> typeset) {
        if (!shown.equals(wanted) || !accented.equals(wantedAccents)) {
            shown = wanted;
            accented = wantedAccents;
            picture = typeset;
            canvas.redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        Rectangle client = canvas.getClientArea();
        gc.setBackground(theme.paper());
        gc.fillRectangle(client);
        int indent = number.isEmpty() ? 0 : NUMBER_WIDTH;
        if (!number.isEmpty()) {
            gc.setAntialias(SWT.ON);
            gc.setBackground(chosen ? theme.wash() : theme.paper());
            gc.fillRoundRectangle(2, 2, client.width - 5, client.height - 7, 10, 10);
            gc.setForeground(chosen ? theme.accent() : theme.rule());
            gc.drawRoundRectangle(2, 2, client.width - 5, client.height - 7, 10, 10);
            gc.setForeground(chosen ? theme.accent() : theme.faint());
            gc.drawText(number, PADDING + 2, 3, SWT.DRAW_TRANSPARENT);
        }
        Rectangle area = new Rectangle(
                PADDING + indent, PADDING - 1, client.width - 2 * PADDING - indent - 2, client.height - 2 * PADDING);
        if (area.width < 1 || area.height < 1) {
            return;
        }
        gc.setClipping(area.intersection(gc.getClipping()));
        if (picture.isPresent()) {
            Image fitted = imageOf(new Look(picture.get(), accented, theme, area));
            gc.drawImage(fitted, place.x, place.y);
        } else if (!shown.latex().isBlank()) {
            gc.setForeground(theme.faint());
            Controls.drawCentred(gc, "No preview", area);
        }
    }

    private Image imageOf(Look next) {
        if (!look.equals(Optional.of(next))) {
            look = Optional.of(next);
            place = placeOf(next);
            int ink = Theme.packed(next.theme().ink());
            int accent = Theme.packed(next.theme().accent());
            Pixels pixels = (width, height) ->
                    next.picture().reduced(width, height, tag -> next.accented().contains(tag) ? accent : ink);
            image.ifPresent(Image::dispose);
            image = Optional.of(new Image(canvas.getDisplay(), pixels.sized(place.width, place.height)));
        }
        return image.orElseThrow();
    }

    private Rectangle placeOf(Look next) {
        Picture whole = next.picture();
        Rectangle area = next.area();
        double fitting = Math.max(SMALLEST_EM / Picture.EM, area.width / (double) whole.width());
        double scale = Math.min(Math.min(em / (double) Picture.EM, fitting), area.height / (double) whole.height());
        int width = Math.max(1, (int) (whole.width() * scale));
        int height = Math.max(1, (int) (whole.height() * scale));
        int left = (area.width - width) / 2;
        if (width > area.width) {
            // What is accented matters most; failing that, the end, where the writing is.
            Picture.Span span = whole.spanOf(next.accented());
            double centre = next.accented().isEmpty() ? width : span.left() * scale + SMALLEST_EM;
            left = (int) Math.max(area.width - width, Math.min(0, area.width / 2.0 - centre));
        }
        return new Rectangle(area.x + left, area.y + (area.height - height) / 2, width, height);
    }
}
