package org.texnib.engines.zhang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.engines.internal.Given;
import org.texnib.recognition.Correction;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** The five steps of Section 4.6, from labels that are given. */
class PostProcessTest {
    private final Map<Element, Guess> guesses = new LinkedHashMap<>();
    private int strokes;

    @Test
    void theLikelierOfTwoTreesGuessesStays() {
        Guess likely = new Guess("x", 0.9);
        Guess unlikely = new Guess("y", 0.6);

        assertThat(List.of(likely.or(unlikely), unlikely.or(likely))).containsOnly(likely);
    }

    @Test
    void strokesAndEdgesOfOneLabelAreOneSymbol() {
        nodes("2", "+", "+", "2");
        edge(0, 1, "Right", 0.9);
        edge(1, 2, "+", 0.9);
        edge(2, 3, "Right", 0.9);

        assertThat(layout().nodes()).extracting(Layout::strokes).containsExactly(List.of(0), List.of(1, 2), List.of(3));
        assertThat(latex()).isEqualTo("2 + 2");
    }

    @Test
    void anEdgeOfAnotherLabelJoinsNothing() {
        nodes("1", "1");
        edge(0, 1, "\\pi", 0.9);

        assertThat(latex()).isEqualTo("11");
    }

    @Test
    void ofTwoDirectionsTheLikelierHolds() {
        nodes("a", "-", "b");
        edge(0, 1, "Right", 0.6);
        edge(1, 0, "Above", 0.8);
        edge(1, 2, "Below", 0.9);

        assertThat(latex()).isEqualTo("\\frac{a}{b}");
    }

    @Test
    void ofTwoParentsTheLikelierHolds() {
        nodes("x", "2", "y");
        edge(0, 1, "Sup", 0.9);
        edge(1, 2, "Right", 0.6);
        edge(0, 2, "Right", 0.7);

        assertThat(latex()).isEqualTo("x^2 y");
    }

    @Test
    void aSecondRootGoesRightOfTheLeafNearestInTime() {
        nodes("x", "i", "2", "n");
        edge(0, 1, "Sub", 0.9);
        edge(0, 2, "Sup", 0.9);
        edge(2, 3, "_", 0.9);

        assertThat(latex()).isEqualTo("x_i^{2n}");
    }

    @Test
    void limitsBecomeScriptsAndNamesBecomeLatex() {
        nodes("\\sum", "i", "n", "\\lt");
        edge(0, 1, "Below", 0.9);
        edge(0, 2, "Above", 0.9);
        edge(0, 3, "Right", 0.9);

        assertThat(layout().nodes()).extracting(Layout::symbol).containsExactly("\\sum", "i", "n", "<");
        assertThat(latex()).startsWith("\\sum_i^n");
    }

    @Test
    void correctionsSplitAndNameSymbols() {
        nodes("=", "=");
        edge(0, 1, "=", 0.9);

        assertThat(layout(new Correction.Split(List.of(0), List.of(1))).nodes()).hasSize(2);
        assertThat(Latex.write(layout(new Correction.Label(List.of(0, 1), "\\approx"))))
                .isEqualTo("\\approx");
    }

    @Test
    void anyLabelsGiveATreeWithEveryStrokeOnce() {
        List<String> labels = List.of("-", "x", "\\sqrt", "_", "Right", "Above", "Below", "Inside", "Sup", "Sub");
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            guesses.clear();
            nodes(random.ints(1 + random.nextInt(12), 0, 3)
                    .mapToObj(labels::get)
                    .toArray(String[]::new));
            for (int i = 3 * (strokes - 1); i > 0; i--) {
                int from = random.nextInt(strokes);
                int to = (from + 1 + random.nextInt(strokes - 1)) % strokes;
                edge(from, to, labels.get(random.nextInt(labels.size())), random.nextDouble());
            }

            assertThat(layout().nodes().stream()
                            .flatMap(node -> node.strokes().stream())
                            .sorted())
                    .containsExactlyElementsOf(
                            IntStream.range(0, strokes).boxed().toList());
            assertThat(latex()).isNotBlank();
        }
    }

    private void nodes(String... labels) {
        strokes = labels.length;
        for (int stroke = 0; stroke < strokes; stroke++) {
            guesses.put(Element.node(stroke), new Guess(labels[stroke], 0.9));
        }
    }

    private void edge(int from, int to, String label, double probability) {
        guesses.put(new Element(from, to), new Guess(label, probability));
    }

    private Layout layout(Correction... corrections) {
        Given given = new Given(List.of(corrections), strokes);
        return Layouts.of(new SymbolTree(Segmentation.of(guesses, strokes, given), guesses));
    }

    private String latex() {
        return Latex.write(layout());
    }
}
