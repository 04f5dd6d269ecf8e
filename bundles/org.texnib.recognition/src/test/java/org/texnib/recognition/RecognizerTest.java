package org.texnib.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texnib.recognition.Handwriting.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

class RecognizerTest {
    private final Recognizer recognizer = Recognizer.standard();
    private final Ink sum = written("x").then("2", -1, 0.6).then("+3=0").ink();

    @Test
    void readsScripts() {
        assertThat(latexOf(sum)).isEqualTo("x^2 + 3 = 0");
        assertThat(latexOf(written("a").then("1", 7.5, 0.55).then("+b").ink())).isEqualTo("a_1 + b");
    }

    @Test
    void readsAFraction() {
        Ink ink = new Handwriting()
                .at('a', 2, -7, 1, 1)
                .at('-', 0, 0, 2, 1)
                .at('b', 3, 9, 1, 1)
                .ink();
        assertThat(latexOf(ink)).isEqualTo("\\frac{a}{b}");
    }

    @Test
    void readsAnAccent() {
        assertThat(latexOf(written("a").at('^', 0.5, 0, 1, 1).then("=2").ink())).isEqualTo("\\hat{a} = 2");
    }

    @Test
    void readsAMatrix() {
        Ink ink = new Handwriting()
                .at('[', 0, 0, 1.5, 2.6)
                .at('2', 7, 0, 1, 1)
                .at('0', 26, 0, 1, 1)
                .at('a', 7, 17, 1, 1)
                .at('3', 26, 17, 1, 1)
                .at(']', 36, 0, 1.5, 2.6)
                .ink();
        assertThat(latexOf(ink)).isEqualToIgnoringWhitespace("\\begin{bmatrix} 2 & 0 \\\\ a & 3 \\end{bmatrix}");
    }

    @Test
    void tellsDotsAndCrossesApartByPosition() {
        assertThat(latexOf(written("2").then(".", -5, 1).then("3").ink())).isEqualTo("2 \\cdot 3");
        assertThat(latexOf(written("2.3").ink())).isEqualTo("2.3");
        assertThat(latexOf(written("2").then("x", -1.5, 1).then("3").ink())).isEqualTo("2 \\times 3");
    }

    @Test
    void readsStrokesInAnyOrder() {
        Random random = new Random(1);
        List<Stroke> strokes = new ArrayList<>(sum.strokes());
        for (int i = 0; i < 10; i++) {
            Collections.shuffle(strokes, random);
            assertThat(latexOf(new Ink(strokes))).isEqualTo("x^2 + 3 = 0");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-3, 7.3, 1e6, 1e300})
    void movingAndScalingChangeNoAnswer(double scale) {
        Ink moved = sum.map(p -> new Point((p.x() - 4321) * scale, (p.y() + 987) * scale));
        assertThat(allLatexOf(moved)).isEqualTo(allLatexOf(sum));
    }

    @Test
    void givesTheSameAnswerOnEveryThread() {
        Recognition alone = recognizer.recognize(sum);
        assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> recognizer.recognize(sum)))
                .containsOnly(alone);
    }

    @Test
    void whatWasReadBeforeChangesNoAnswer() {
        Recognition atOnce = recognizer.recognize(sum);
        // A long scribble pushes the sum's symbols out of what the recogniser remembers.
        Random random = new Random(1);
        recognizer.recognize(
                new Ink(Stream.generate(() -> Stroke.of(random.doubles(8).toArray()))
                        .limit(300)
                        .toList()));
        for (int strokes = 1; strokes < sum.strokes().size(); strokes++) {
            recognizer.recognize(new Ink(sum.strokes().subList(0, strokes)));
        }
        assertThat(recognizer.recognize(sum)).isEqualTo(atOnce);
    }

    @Test
    void givesDistinctReadingsBestFirst() {
        Recognition recognition = recognizer.recognize(sum);
        assertThat(allLatexOf(sum)).hasSize(5).doesNotHaveDuplicates();
        assertThat(recognition.readings()).map(Reading::logProb).isSortedAccordingTo(Collections.reverseOrder());
        assertThat(recognizer.recognize(sum, Hints.NONE.withReadings(1)).readings())
                .containsExactly(recognition.best());
    }

    @Test
    void offersOtherSymbolsForEachOne() {
        List<SymbolChoices> choices = recognizer.recognize(sum).choices();
        assertThat(choices).map(c -> c.symbols().get(0)).containsExactly("x", "2", "+", "3", "=", "0");
        assertThat(choices.get(0).symbols()).contains("X");
        assertThat(choices).allSatisfy(c -> assertThat(c.confidence()).isBetween(0.3, 1.0));
    }

    @Test
    void theDocumentSettlesADoubtfulSymbol() {
        Ink cross = written("x").ink();
        for (String used : List.of("x", "X")) {
            Hints hints = Hints.NONE.withDocument(
                    List.of(Latex.read(used), Latex.read(used + "+1"), Latex.read(used + "^2")));
            assertThat(Latex.write(recognizer.recognize(cross, hints).best().layout()))
                    .isEqualTo(used);
        }
    }

    @Test
    void theDocumentDoesNotOverrideClearInk() {
        Hints hints = Hints.NONE.withDocument(Collections.nCopies(200, Latex.read("x^2 + 8 = 0")));
        assertThat(Latex.write(recognizer.recognize(sum, hints).best().layout()))
                .isEqualTo("x^2 + 3 = 0");
    }

    @Test
    void emptyInkHasNoReading() {
        Recognition nothing = recognizer.recognize(Ink.of());
        assertThat(nothing.isEmpty()).isTrue();
        assertThatThrownBy(nothing::best).isInstanceOf(NoSuchElementException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 20, 64, 65, 128, 129, 300})
    void everyStrokeOfAScribbleIsInOneSymbol(int count) {
        Random random = new Random(count);
        List<Stroke> strokes = IntStream.range(0, count)
                .mapToObj(i -> Stroke.of(
                        random.doubles(2 + 2 * random.nextInt(6), 0, 100).toArray()))
                .toList();
        assertEveryStrokeIsReadOnce(new Ink(strokes));
    }

    @Test
    void inkWithoutExtentIsRead() {
        assertEveryStrokeIsReadOnce(new Ink(Collections.nCopies(30, Stroke.of(5, 5))));
        assertEveryStrokeIsReadOnce(Ink.of(Stroke.of(-Double.MAX_VALUE, 0, Double.MAX_VALUE, 0), Stroke.of(0, 1)));
    }

    @Test
    void aLongLineIsReadInPortions() {
        String text = "2+3".repeat(40);
        assertThat(latexOf(written(text).ink())).isEqualToIgnoringWhitespace(text);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> recognizer.recognize(sum)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private void assertEveryStrokeIsReadOnce(Ink ink) {
        assertThat(recognizer.recognize(ink).readings()).isNotEmpty().allSatisfy(reading -> {
            assertThat(reading.logProb()).isFinite();
            assertThat(reading.layout().nodes().stream()
                            .flatMap(node -> node.strokes().stream())
                            .sorted())
                    .isEqualTo(IntStream.range(0, ink.strokes().size()).boxed().toList());
        });
    }

    private String latexOf(Ink ink) {
        return allLatexOf(ink).get(0);
    }

    private List<String> allLatexOf(Ink ink) {
        return recognizer.recognize(ink).readings().stream()
                .map(reading -> Latex.write(reading.layout()))
                .toList();
    }
}
