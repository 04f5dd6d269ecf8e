package org.texnib.training.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Trees;

class SynthesiserTest {
    private static Corpus corpus;
    private static Synthesiser synthesiser;

    private final Dice dice = new Dice(1);

    @BeforeAll
    static void load() throws IOException {
        Path data = Path.of(System.getProperty("texnib.data", "none"));
        assumeTrue(Files.isDirectory(data.resolve("glyphs")), "Skipped: the corpora are not in " + data);
        corpus = Corpus.load(data);
        synthesiser = Synthesiser.heldBack(data, corpus);
    }

    @Test
    void noValidationFormulaIsTrainedOn() {
        assertThat(corpus.validation().stream().map(sample -> Trees.key(sample.truth())))
                .hasSizeGreaterThan(300)
                .noneMatch(corpus.formulae().stream().map(Trees::key).collect(Collectors.toSet())::contains);
    }

    @Test
    void everyStrokeOfALessonIsInOneSymbol() {
        for (int i = 0; i < 2000; i++) {
            Sample sample = synthesiser.lesson(dice);
            assertThat(sample.truth().nodes().stream()
                            .flatMap(node -> node.strokes().stream())
                            .sorted())
                    .isEqualTo(IntStream.range(0, sample.ink().strokes().size())
                            .boxed()
                            .toList());
        }
    }

    /** A stranger would stop a run after hours. */
    @Test
    void everySymbolOfALessonIsALabelOfTheNetwork() {
        assertThat(Stream.generate(() -> synthesiser.lesson(dice))
                        .limit(6000)
                        .flatMap(sample -> sample.truth().nodes().stream())
                        .map(Layout::symbol)
                        .distinct())
                .isSubsetOf(Runs.afterSymbols());
    }

    @Test
    void theSeedDecidesTheInk() {
        assertThat(synthesiser.lesson(new Dice(7)))
                .isEqualTo(synthesiser.lesson(new Dice(7)))
                .isNotEqualTo(synthesiser.lesson(new Dice(8)));
    }

    @Test
    void aFractionIsWrittenAsOne() {
        Layout formula = Latex.read("\\frac{\\max x}{2}");
        for (int i = 0; i < 100; i++) {
            Sample sample = synthesiser.write(formula, dice).orElseThrow();
            Box bar = sample.ink().select(sample.truth().strokes()).box();
            Layout numerator = sample.truth().child(Relation.ABOVE).orElseThrow();
            assertThat(Match.same(formula, sample.truth())).isTrue();
            assertThat(sample.ink().select(Trees.strokes(numerator)).box().bottom())
                    .isLessThan(bar.top());
        }
    }

    @Test
    void aLimitUnderBothSignsBelongsToTheDoubleIntegral() {
        List<String> answers = Stream.generate(() -> synthesiser.invention(dice))
                .filter(sample -> sample.truth().nodes().stream()
                        .anyMatch(node -> node.symbol().equals("\\iint")))
                .limit(10)
                .map(sample -> Latex.write(Recognizer.standard()
                        .recognize(sample.ink())
                        .readings()
                        .get(0)
                        .layout()))
                .toList();
        assertThat(answers)
                .filteredOn(answer -> answer.matches(".*(.iint|.int ?.int)_.*"))
                .hasSizeGreaterThanOrEqualTo(7);
    }

    @Test
    void anUnknownSymbolIsNotWritten() {
        assertThat(synthesiser.write(Latex.read("x \\heartsuit y"), dice)).isEmpty();
    }
}
