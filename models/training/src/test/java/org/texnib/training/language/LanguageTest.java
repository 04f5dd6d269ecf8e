package org.texnib.training.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.LanguageModel;
import org.texnib.recognition.internal.language.NGrams;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Trees;

class LanguageTest {
    private final List<Layout> formulae = Stream.of("x^2+1", "x^2+y^2", "x^2+1", "\\sin x", "\\frac{d}{dx}", "x_1+x_2")
            .map(Latex::read)
            .toList();
    private final LanguageModel model =
            LanguageModel.parse(TrainLanguage.estimate(formulae).toBytes());

    @Test
    void theProbabilitiesAfterEveryHistorySumToOne() {
        KneserNey counts = new KneserNey(model.tokens().count());
        formulae.forEach(
                formula -> Cursor.read(formula, model.tokens(), (before, token) -> counts.add(before.tree(), token)));
        NGrams grams = counts.estimate();
        Cursor.read(
                Latex.read("x^2+\\frac{y}{q}"),
                model.tokens(),
                (before, token) -> assertThat(IntStream.range(1, model.tokens().count())
                                .mapToDouble(t -> Math.exp(grams.logProb(before.tree(), t)))
                                .sum())
                        .isCloseTo(1, within(0.12)));
    }

    @Test
    void whatWasSeenIsLikelier() {
        assertThat(logProb("x^2+1")).isGreaterThan(logProb("X^2+1") + 3);
    }

    @Test
    void aFunctionNameScoresLikeItsLetters() {
        assertThat(logProb("\\sin x")).isEqualTo(logProb("sinx"));
    }

    @Test
    void aCutFileIsRefused() {
        byte[] bytes = model.toBytes();
        for (int length = 0; length < bytes.length; length += 37) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatIllegalArgumentException().isThrownBy(() -> LanguageModel.parse(cut));
        }
    }

    @Test
    void constrainedParsingCountsTheRulesOfTheTruth() {
        String text = "Row -> Term 0.5 # last\nRow -> Term RIGHT Row 0.5\nTerm -> { letter } 1\n";
        List<Rule> rules = TrainGrammar.derivation(GrammarReader.read(text), withStrokes("abcd"));
        assertThat(TrainGrammar.withProbabilities(text, rules))
                .isEqualTo(
                        "Row -> Term 0.333333 # last\nRow -> Term RIGHT Row 0.666667\nTerm -> { letter } 1.000000\n");
    }

    @Test
    void rulesWithoutProbabilitiesStayAsTheyAre() {
        String text = ShippedData.text("math.grammar");
        assertThat(TrainGrammar.withProbabilities(text, List.of())).isEqualToNormalizingNewlines(text);
    }

    @Test
    void theShippedGrammarDerivesEveryConstruct() {
        Grammar grammar = GrammarReader.read(ShippedData.text("math.grammar"));
        assertThat(List.of(
                        "\\sqrt[3]{x_i^2}",
                        "\\hat{f}'(x)",
                        "\\underbrace{a+b}_n",
                        "\\sum_{\\substack{i \\\\ j}}^n \\frac{1}{2}",
                        "\\begin{pmatrix} a+1 & b \\\\ c & d \\end{pmatrix}^T",
                        "\\begin{cases} 1 & x>0 \\\\ 0 \\end{cases}",
                        "\\begin{aligned} a &= b \\\\ &= c \\end{aligned}"))
                .allSatisfy(latex -> assertThat(TrainGrammar.derivation(grammar, withStrokes(latex)))
                        .isNotEmpty());
    }

    private static Layout withStrokes(String latex) {
        AtomicInteger next = new AtomicInteger();
        return Trees.map(Latex.read(latex), n -> new Layout(n.symbol(), List.of(next.getAndIncrement()), n.children()));
    }

    private double logProb(String latex) {
        List<Double> terms = new ArrayList<>();
        Cursor.read(Latex.read(latex), model.tokens(), (before, token) -> terms.add(model.logProb(before, token)));
        return terms.stream().mapToDouble(Double::doubleValue).sum();
    }
}
