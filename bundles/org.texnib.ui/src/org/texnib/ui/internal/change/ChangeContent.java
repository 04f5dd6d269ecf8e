package org.texnib.ui.internal.change;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.texnib.editing.internal.change.Marks;
import org.texnib.editing.internal.change.Revision;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.model.Settings;
import org.texnib.ui.internal.widgets.CanvasContent;
import org.texnib.ui.internal.widgets.InkPainter;
import org.texnib.ui.internal.widgets.Pixels;
import org.texnib.ui.internal.widgets.Theme;

/** The typeset formula with the marks on it. What is scratched out stays in its place, faintly, so nothing moves under the pen. */
final class ChangeContent implements CanvasContent {
    /** What an image was made from. */
    private record Look(Rendering rendering, Set<Integer> gone, Set<Integer> selected, Theme theme) {}

    /** Beyond what the canvas leaves, since type is larger than most hands: enough for a denominator or a new row. */
    private static final int ROOM_BELOW = 30;

    private final ChangeModel model;
    private final Supplier<Settings> settings;
    private Optional<Look> look = Optional.empty();
    private Optional<Image> image = Optional.empty();

    ChangeContent(ChangeModel model, Supplier<Settings> settings) {
        this.model = model;
        this.settings = settings;
    }

    @Override
    public Optional<Box> extent() {
        Ink ink = ink();
        return Stream.concat(
                        model.rendering().map(Rendering::frame).stream(),
                        ink.strokes().stream().map(Stroke::box))
                .reduce(Box::union)
                .map(all -> new Box(all.left(), all.top(), all.right(), all.bottom() + ROOM_BELOW))
                .or(() -> Optional.of(new Box(Rendering.LEFT, Rendering.TOP, Rendering.LEFT, Rendering.TOP)));
    }

    @Override
    public Tool toolAt(Point point, boolean ctrl) {
        return ctrl ? Tool.LASSO : Tool.WRITE;
    }

    /** The formula must stay in sight while something is written under it. */
    @Override
    public boolean scrollsDown() {
        return false;
    }

    @Override
    public void apply(Gesture gesture) {
        model.mark((marks, typeset) -> switch (gesture.tool()) {
            case ERASE -> marks.erased(gesture.path(), typeset);
            case LASSO -> gesture.isTap() ? marks : marks.with(gesture.path(), true, typeset);
            default -> marks.after(gesture.path(), typeset);
        });
    }

    @Override
    public void paint(GC gc, Theme theme, Optional<Gesture> gesture) {
        Optional<Revision> revision = model.revision();
        if (model.rendering().isPresent() && revision.isPresent()) {
            Rendering rendering = model.rendering().get();
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(
                    imageOf(
                            gc,
                            new Look(
                                    rendering,
                                    revision.get().gone(),
                                    revision.get().selected(),
                                    theme)),
                    Rendering.LEFT,
                    Rendering.TOP);
        }
        InkPainter pen = new InkPainter(gc, settings.get().penWidth());
        InkPainter thin = new InkPainter(gc, 1);
        List<Stroke> strokes = ink().strokes();
        for (int i = 0; i < strokes.size(); i++) {
            int stroke = i;
            (revision.filter(known -> known.isLasso(stroke)).isPresent() ? thin : pen)
                    .draw(strokes.get(i), theme.accent(), 0, 0);
        }
        gesture.ifPresent(under -> (under.tool() == Tool.LASSO ? thin : pen)
                .draw(under.path(), under.tool() == Tool.ERASE ? theme.faint() : theme.accent(), 0, 0));
    }

    void dispose() {
        image.ifPresent(Image::dispose);
    }

    private Ink ink() {
        return model.rendering()
                .map(rendering -> model.marks().on(rendering.typeset()))
                .orElseGet(() -> new Ink(
                        model.marks().ink().stream().map(Marks.Mark::stroke).toList()));
    }

    private Image imageOf(GC gc, Look next) {
        if (!look.equals(Optional.of(next))) {
            Rendering rendering = next.rendering();
            int[] colours = IntStream.range(-1, rendering.tagged().terms().size())
                    .mapToObj(tag -> rendering.namesOf(tag).anyMatch(next.gone()::contains)
                            ? next.theme().rule()
                            : rendering.namesOf(tag).anyMatch(next.selected()::contains)
                                    ? next.theme().accent()
                                    : next.theme().ink())
                    .mapToInt(Theme::packed)
                    .toArray();
            Pixels pixels = (width, height) ->
                    rendering.picture().reduced(width, height, tag -> colours[tag + 1 < colours.length ? tag + 1 : 0]);
            dispose();
            look = Optional.of(next);
            image = Optional.of(new Image(
                    gc.getDevice(),
                    pixels.sized(
                            rendering.picture().width(), rendering.picture().height())));
        }
        return image.orElseThrow();
    }
}
