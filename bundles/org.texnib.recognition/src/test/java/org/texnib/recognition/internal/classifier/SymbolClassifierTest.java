package org.texnib.recognition.internal.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

class SymbolClassifierTest {
    private static final Map<String, Ink> DRAWINGS = Map.of(
            "+",
            Drawings.PLUS,
            "=",
            Drawings.EQUALS,
            "4",
            Drawings.FOUR,
            "7",
            Drawings.SEVEN,
            "\\oplus",
            Drawings.OPLUS);

    private final SymbolClassifier classifier = SymbolClassifier.standard();

    @Test
    void readsPlainDrawingsInEitherOrderAndDirection() {
        DRAWINGS.forEach((shape, ink) -> {
            assertThat(best(ink)).isEqualTo(shape);
            assertThat(best(backwards(ink))).isEqualTo(shape);
        });
    }

    @Test
    void knowsTheShapeOfEveryLetterDigitOperatorAndRelation() {
        Set<Role> roles = EnumSet.of(Role.LETTER, Role.DIGIT, Role.BINARY, Role.RELATION, Role.LARGE);
        assertThat(classifier.shapes())
                .containsAll(Symbols.standard().all().stream()
                        .filter(symbol ->
                                roles.contains(symbol.role()) || symbol.latex().length() == 1)
                        .map(Symbol::shape)
                        .toList());
    }

    @Test
    void sizeAndPlaceDoNotMatter() {
        Ink ink = Drawings.shaky(Drawings.FOUR, 1);
        float[] features = ShapeFeatures.of(ink);
        for (double scale : new double[] {1e-200, 0.01, 7, 4e306}) {
            Ink moved = ink.map(p -> new Point((p.x() - 15) * scale, (p.y() + 3) * scale));
            assertThat(ShapeFeatures.of(moved)).containsExactly(features, within(1e-3f));
        }
    }

    @Test
    void neighboursAreNotOneSymbol() {
        Appearance two = classifier.look(Drawings.row(Drawings.FOUR, Drawings.PLUS));
        assertThat(two.oneSymbolLogProb()).isLessThan(Math.log(0.1));
        assertThat(classifier.look(Drawings.FOUR).oneSymbolLogProb()).isGreaterThan(Math.log(0.9));
    }

    @Test
    void hasNoOpinionOnUntrainedNamesOrOnSpecks() {
        Appearance ring = classifier.look(Drawings.RING);
        assertThat(ring.logProb("\\max")).isCloseTo(Math.log(0.05), within(1e-6));
        assertThat(ring.logProb(".")).isCloseTo(Math.log(0.05), within(1e-6));
        assertThat(ring.logProb("4")).isLessThan(-10);
    }

    @Test
    void anyInkGetsFiniteScores() {
        Random random = new Random(3);
        double[] values = {0, 0, 1, 2, -1, 1e-320, 1e-160, 1e9, Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int round = 0; round < 500; round++) {
            List<Stroke> strokes = new ArrayList<>();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                strokes.add(Stroke.of(random.ints(2 + 2L * random.nextInt(3), 0, 1 + round % values.length)
                        .mapToDouble(i -> values[i])
                        .toArray()));
            }
            Appearance appearance = classifier.look(new Ink(strokes));
            assertThat(appearance.logProb("x")).as("%s", strokes).isBetween(-13.0, 0.0);
            assertThat(Embeddings.length(appearance.embedding())).isCloseTo(1, within(1e-4f));
        }
    }

    private String best(Ink ink) {
        return Collections.max(classifier.shapes(), Comparator.comparingDouble(classifier.look(ink)::logProb));
    }

    private static Ink backwards(Ink ink) {
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            List<Point> points = new ArrayList<>(stroke.points());
            Collections.reverse(points);
            strokes.add(0, new Stroke(points));
        }
        return new Ink(strokes);
    }
}
