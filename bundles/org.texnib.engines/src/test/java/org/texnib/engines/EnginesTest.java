package org.texnib.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** What every engine owes its caller. */
class EnginesTest {
    static List<String> names() {
        return Engines.names();
    }

    private static void assertAnswers(Recognizer engine, Ink ink) {
        Layout layout = engine.recognize(ink).best().layout();
        assertThat(Sketches.strokes(layout))
                .isEqualTo(IntStream.range(0, ink.strokes().size()).boxed().toList());
        assertThat(Latex.write(layout)).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("names")
    void readsASumInAnyUnit(String name) {
        for (double scale : new double[] {1e-200, 40, 1e300}) {
            Ink ink = Sketches.onePlusSeven().map(point -> new Point(scale * point.x(), scale * point.y()));
            Sketches.assertReads(Engines.named(name).recognize(ink).best().layout(), "1+7");
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void emptyInkHasNoReading(String name) {
        assertThat(Engines.named(name).recognize(Ink.of()).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyStrokeOfOddInkIsInOneSymbol(String name) {
        Recognizer engine = Engines.named(name);
        assertAnswers(engine, Ink.of(Stroke.of(3, 3)));
        assertAnswers(engine, new Ink(Collections.nCopies(9, Stroke.of(3, 3, 3, 3))));
        assertAnswers(engine, Ink.of(Stroke.of(0, 0), Stroke.of(1, 0), Stroke.of(2, 0)));
        assertAnswers(
                engine, Ink.of(Stroke.of(-Double.MAX_VALUE, 0, Double.MAX_VALUE, 1), Stroke.of(0, Double.MIN_VALUE)));
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            assertAnswers(engine, Sketches.scribble(1 + random.nextInt(12), 3, random));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void answersTwoThousandStrokes(String name) {
        assertAnswers(Engines.named(name), Sketches.scribble(2000, 40, new Random(2)));
    }

    @ParameterizedTest
    @MethodSource("names")
    void sameInkGivesSameAnswer(String name) {
        Ink ink = Sketches.scribble(8, 3, new Random(3));
        assertThat(Engines.named(name).recognize(ink))
                .isEqualTo(Engines.named(name).recognize(ink));
    }

    @ParameterizedTest
    @MethodSource("names")
    void stopsWhenInterrupted(String name) {
        Recognizer engine = Engines.named(name);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> engine.recognize(Sketches.onePlusSeven()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"alvaro", "zhang", "garain", "bhuta"})
    void obeysCorrectionsOfSymbols(String name) {
        List<Correction> corrections =
                List.of(new Correction.Label(List.of(3), "\\aleph"), new Correction.Split(List.of(1), List.of(2)));
        Recognition answer =
                Engines.named(name).recognize(Sketches.onePlusSeven(), Hints.NONE.withCorrections(corrections));
        List<Layout> nodes = answer.best().layout().nodes();

        assertThat(nodes).hasSize(4).anyMatch(node -> "\\aleph".equals(node.symbol()));
        assertThat(answer.choices().stream().map(choices -> choices.symbols().get(0)))
                .containsExactlyElementsOf(nodes.stream().map(Layout::symbol).toList());
    }

    @Test
    void unknownNameIsAnsweredWithTheKnownOnes() {
        assertThatThrownBy(() -> Engines.named("other")).hasMessageContainingAll("'other'", "garain", "bhuta");
    }

    @Test
    void eclipseIsOfferedEveryEngineUnderItsName() throws IOException {
        Map<String, String> offered = new HashMap<>();
        try (InputStream in = Engines.class.getResourceAsStream("/plugin.xml")) {
            Pattern.compile("<engine name=\"(.*?)\"[^>]*class=\"(.*?)\"")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .forEach(found -> offered.put(found.group(1), found.group(2)));
        }
        assertThat(offered.keySet())
                .containsAll(
                        names().stream().filter(name -> !name.contains("-")).toList());
        offered.forEach((name, type) ->
                assertThat(Engines.named(name).getClass().getName()).isEqualTo(type));
    }
}
