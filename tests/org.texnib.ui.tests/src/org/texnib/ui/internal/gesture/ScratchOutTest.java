package org.texnib.ui.internal.gesture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.scribble;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.editing.internal.gesture.ScratchOut;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.Corpus;

class ScratchOutTest {
    private static final int COARSE_POINTS = 8;

    @Test
    void aScribbleErasesWhatItCoversAndNothingElse() {
        Stroke fractionBar = Stroke.of(0, 82, 200, 82);
        assertThat(ScratchOut.erased(Ink.of(one(10), vee(50), fractionBar, one(110)), scribble(50)))
                .containsExactly(1);
        assertThat(ScratchOut.erased(Ink.of(one(10)), scribble(50))).isEmpty();
    }

    @Test
    void aLooseZigzagErasesAWholeRow() {
        List<Point> zigzag = IntStream.range(0, 12)
                .mapToObj(i -> new Point(16 * i, i % 2 == 0 ? 38 : 84))
                .toList();
        assertThat(ScratchOut.erased(Ink.of(vee(20), minus(70), one(130), one(220)), new Stroke(zigzag)))
                .containsExactly(0, 1, 2);
    }

    @Test
    void scribblesOfAnySlantAndSizeErase() {
        Random random = new Random(2);
        Ink ink = Ink.of(vee(50));
        long erased = IntStream.range(0, 500)
                .filter(i ->
                        !ScratchOut.erased(ink, scribbleOver(ink.box(), random)).isEmpty())
                .count();
        assertThat(erased).isGreaterThanOrEqualTo(490);
    }

    @Test
    void noStrokeOfTheCrohmeTrainingSetErasesAnythingThoughScribblesOverThemDo() throws IOException {
        List<InkFile> files = Corpus.read("crohme/train.zip", name -> true);
        Random random = new Random(3);
        List<String> mistaken = new ArrayList<>();
        int erased = 0;
        for (InkFile file : files) {
            Ink written = Geometry.asWritten(file.ink());
            for (Ink ink : List.of(written, scaled(written, 0.6), scaled(written, 2), coarse(written))) {
                for (int i = 1; i < ink.strokes().size(); i++) {
                    if (!ScratchOut.erased(
                                    new Ink(ink.strokes().subList(0, i)),
                                    ink.strokes().get(i))
                            .isEmpty()) {
                        mistaken.add(file.name() + " stroke " + i);
                    }
                }
            }
            Ink covered =
                    written.select(List.of(random.nextInt(written.strokes().size())));
            erased += ScratchOut.erased(covered, scribbleOver(covered.box(), random))
                    .size();
        }
        assertThat(files).hasSizeGreaterThan(8800);
        assertThat(mistaken).isEmpty();
        assertThat(erased).isGreaterThan(files.size() * 95 / 100);
    }

    /** Seven to twelve uneven sweeps across the box, at any slant, in whole pixels and with few points. */
    static Stroke scribbleOver(Box box, Random random) {
        double angle = random.nextDouble() * Math.PI;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double reach = (Math.abs(cos) * box.width() + Math.abs(sin) * box.height()) / 2 + 8;
        double drift = (Math.abs(sin) * box.width() + Math.abs(cos) * box.height()) / 2 + 2;
        int sweeps = 7 + random.nextInt(6);
        int perSweep = 2 + random.nextInt(6);
        List<Point> points = new ArrayList<>();
        double amplitude = 1;
        for (int i = 0; i <= sweeps * perSweep; i++) {
            amplitude = i % perSweep == perSweep / 2 ? 0.8 + 0.4 * random.nextDouble() : amplitude;
            double along = reach * amplitude * Math.cos(Math.PI * i / perSweep);
            double across = drift * (2.0 * i / (sweeps * perSweep) - 1) + random.nextGaussian();
            points.add(new Point(
                    Math.rint(box.centreX() + along * cos - across * sin),
                    Math.rint(box.centreY() + along * sin + across * cos)));
        }
        return new Stroke(points);
    }

    private static Ink scaled(Ink ink, double factor) {
        return ink.map(point -> new Point(Math.rint(point.x() * factor), Math.rint(point.y() * factor)));
    }

    private static Ink coarse(Ink ink) {
        return scaled(
                new Ink(ink.strokes().stream()
                        .map(Stroke::points)
                        .map(points -> new Stroke(IntStream.range(0, COARSE_POINTS)
                                .mapToObj(i -> points.get(i * (points.size() - 1) / (COARSE_POINTS - 1)))
                                .toList()))
                        .toList()),
                1);
    }
}
