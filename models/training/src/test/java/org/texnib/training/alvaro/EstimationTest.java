package org.texnib.training.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.engines.alvaro.MixtureClassifier;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameter;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.engines.internal.EngineData;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class EstimationTest {
    private static String shipped(String name) {
        return new String(EngineData.bytes(name), StandardCharsets.UTF_8);
    }

    /** The second feature is twice the first, so the covariance is singular, as that of the box features is. */
    private static List<double[]> around(int count, Random random, double... centres) {
        return Stream.generate(() -> centres[random.nextInt(centres.length)] + random.nextGaussian())
                .map(x -> new double[] {x, 2 * x})
                .limit(count)
                .toList();
    }

    private static double logProb(Grammar grammar, String latex) {
        List<Rule> rules = RuleEstimator.derivation(grammar, Latex.read(latex));
        assertThat(rules).as(latex).isNotEmpty();
        return rules.stream().mapToDouble(Rule::logProb).sum();
    }

    @Test
    void mixturesFindBothModesAndThePriors() {
        Random random = new Random(1);
        MixtureClassifier classifier =
                MixtureTrainer.classifier(List.of(around(3000, random, -8, 8), around(500, random, 8)), random);
        assertThat(Math.exp(classifier.logPosterior(0, new double[] {-8, -16}))).isCloseTo(1, within(0.01));
        assertThat(Math.exp(classifier.logPosterior(0, new double[] {8, 16}))).isCloseTo(0.75, within(0.06));
    }

    @Test
    void rulesAreCountedInTheTrueTreesWithOneAdded() {
        String text = "Row -> Digit 0.5\nRow -> Digit RIGHT Row 0.5\nDigit -> { digit } 1\n";
        assertThat(RuleEstimator.estimated(text, List.of(Latex.read("12345"), Latex.read("678"), Latex.read("x"))))
                .isEqualTo("Row -> Digit 0.300000\nRow -> Digit RIGHT Row 0.700000\nDigit -> { digit } 1.000000\n");
    }

    @Test
    void shippedGrammarPrefersPairedBrackets() {
        Grammar grammar = GrammarReader.read(shipped(Models.GRAMMAR_FILE));
        assertThat(logProb(grammar, "(x+1)^2")).isGreaterThan(logProb(grammar, "(x+11^2") + 2);
        assertThat(logProb(grammar, "\\sum_{i=0}^n\\frac{(((a_i^2)))}{\\sqrt[3]{2}}"))
                .isNegative();
    }

    @Test
    void eachStageAddsOneModel() {
        Parameters all = new Parameters(parameter -> 1);
        assertThat(Stream.of(Stage.values())
                        .map(stage -> Stream.of(Parameter.values())
                                .filter(parameter -> stage.parameters(all).get(parameter) == 0)
                                .count()))
                .containsExactly(3L, 2L, 1L, 0L, 0L);
        Models base = Stage.BASE.models(Models.read(EngineData::bytes), shipped(Models.GRAMMAR_FILE));
        assertThat(base.grammar().rules().stream()
                        .filter(rule -> rule.result() == Grammar.START)
                        .map(Rule::logProb)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void tuningMendsAnInsertionPenaltyThatSplitsSymbols() {
        Models models = Models.read(EngineData::bytes);
        Ink ink = Ink.of(Stroke.of(0, 0, 0, 1), Stroke.of(0.5, 0.35, 1.3, 0.35), Stroke.of(0.5, 0.7, 1.3, 0.7));
        Layout truth = Layout.row(List.of(
                new Layout("1", List.of(0), Layout.of("1").children()),
                new Layout("=", List.of(1, 2), Layout.of("=").children())));
        List<Trial> trials = Trial.of(List.of(new Sample("one", ink, truth)), models);
        Parameters splitting = Parameters.parse(shipped(Parameters.FILE));
        while (trials.get(0).read(models, splitting).get(0).layout().nodes().size() < 3) {
            splitting = splitting.with(Parameter.INSERTION, splitting.get(Parameter.INSERTION) + 0.5);
            assertThat(splitting.get(Parameter.INSERTION)).isLessThan(40);
        }
        splitting = splitting.with(Parameter.DURATION, 0);

        Parameters tuned = new Tuner(trials, models).tune(splitting, 2);

        assertThat(trials.get(0).read(models, tuned).get(0).layout()).isEqualTo(truth);
        assertThat(tuned.get(Parameter.DURATION)).isZero();
    }
}
