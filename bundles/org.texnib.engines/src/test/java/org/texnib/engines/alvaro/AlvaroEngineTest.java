package org.texnib.engines.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.engines.Sketches;
import org.texnib.engines.internal.EngineData;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Parse;
import org.texnib.recognition.internal.parser.Parser;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class AlvaroEngineTest {
    private final AlvaroEngine engine = new AlvaroEngine();

    private static Stroke seven(double x, double y, double height) {
        return Stroke.of(x, y, x + 0.65 * height, y, x + 0.25 * height, y + height);
    }

    private static Ink fraction() {
        List<Stroke> strokes = new ArrayList<>(Sketches.onePlusSeven().strokes());
        strokes.add(Stroke.of(-0.1, 1.35, 2.8, 1.35));
        strokes.add(seven(1, 1.7, 1));
        return new Ink(strokes);
    }

    private Layout read(Ink ink, Correction... corrections) {
        return engine.recognize(ink, Hints.NONE.withCorrections(List.of(corrections)))
                .best()
                .layout();
    }

    @Test
    void readsAFraction() {
        Sketches.assertReads(read(fraction()), "\\frac{1+7}{7}");
    }

    @Test
    void readsAScriptAndARoot() {
        Sketches.assertReads(read(Ink.of(seven(0, 0, 1), seven(0.9, -0.45, 0.55))), "7^7");
        Stroke root = Stroke.of(-0.9, 0.6, -0.6, 1.2, -0.35, -0.3, 1.1, -0.3);
        Sketches.assertReads(read(Ink.of(root, seven(0, 0, 1))), "\\sqrt{7}");
    }

    @Test
    void strokesOfASymbolNeedNotBeConsecutive() {
        Layout layout = read(Sketches.onePlusSeven().select(List.of(1, 3, 0, 2)));
        Sketches.assertReads(layout, "1+7");
        assertThat(layout.baseline().get(1).strokes()).containsExactly(0, 3);
    }

    @Test
    void readingsAreDistinctAndInOrder() {
        Recognition answer = engine.recognize(fraction());
        assertThat(answer.readings().stream().map(reading -> Latex.write(reading.layout())))
                .hasSizeBetween(2, 5)
                .doesNotHaveDuplicates();
        assertThat(answer.readings().stream().map(Reading::logProb).toList())
                .isSortedAccordingTo((a, b) -> Double.compare(b, a));
        assertThat(answer.choices().stream().map(choices -> choices.symbols().get(0)))
                .containsExactly("\\frac", "1", "+", "7", "7");
    }

    @Test
    void obeysCorrections() {
        Ink ink = Sketches.onePlusSeven();
        Sketches.assertReads(read(ink, new Correction.Label(List.of(3), "\\aleph")), "1+\\aleph");
        assertThat(read(ink, new Correction.Split(List.of(1), List.of(2))).nodes())
                .noneMatch(node -> node.strokes().containsAll(List.of(1, 2)));
        assertThat(read(fraction(), new Correction.Join(List.of(0, 1, 2, 3, 5))).nodes())
                .anyMatch(node -> node.strokes().equals(List.of(0, 1, 2, 3, 5)));
        Layout lowered =
                read(Ink.of(seven(0, 0, 1), seven(0.9, -0.45, 0.55)), new Correction.Relate(List.of(1), Relation.SUB));
        assertThat(lowered.children()).containsOnlyKeys(Relation.SUB);
    }

    /** Tuning weighs the factors of a derivation, so they must add up to what the chart maximises. */
    @Test
    void factorsAddUpToTheChartsScore() {
        Models models = Models.read(EngineData::bytes);
        Parameters parameters = Parameters.parse(new String(EngineData.bytes(Parameters.FILE), StandardCharsets.UTF_8));
        Evidence evidence = new Evidence(fraction(), models);
        Constraints none = new Constraints(List.of());
        ChartScores scores = new ChartScores(
                new SymbolModel(evidence, models, parameters, none).hypotheses(),
                new RelationModel(evidence.geometry(), models.statistics()),
                parameters,
                none,
                Double.NEGATIVE_INFINITY);
        Parse parse =
                new Parser(models.grammar()).parse(scores, none, strokes -> 0).get(0);

        Derivation best = new Search(evidence, models, parameters, List.of())
                .derivations()
                .get(0);

        assertThat(best.logProb(parameters)).isCloseTo(parse.logProb(), within(1e-9));
    }
}
