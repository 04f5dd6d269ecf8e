package org.texnib.engines.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.Sketches;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.parser.StrokeSet;

class GeometryTest {
    /** Three parallel strokes, 3 wide and 4 high, so that the unit is 5. Their closest points are 1.6 apart. */
    private final Geometry slashes =
            new Geometry(Ink.of(Stroke.of(0, 0, 3, 4), Stroke.of(2, 0, 5, 4), Stroke.of(4, 0, 7, 4)));

    private static StrokeSet set(Integer... strokes) {
        return StrokeSet.of(List.of(strokes));
    }

    @Test
    void symbolSizeIsTheLargerOfMeanAndMedian() {
        Ink ink = Ink.of(Stroke.of(0, 0, 1, 5), Stroke.of(0, 0, 1, 5), Stroke.of(0, 0, 10, 0));
        assertThat(SymbolSize.of(ink)).isEqualTo(new SymbolSize(4, 5));
    }

    @Test
    void strokeBehindAnotherIsInfinitelyFar() {
        assertThat(slashes.graph().distance(set(0), set(1))).isCloseTo(1.6 / 5, within(0.01));
        assertThat(slashes.graph().distance(set(0), set(2))).isInfinite();
        assertThat(slashes.graph().distance(set(0, 1), set(2))).isCloseTo(1.6 / 5, within(0.01));
    }

    @Test
    void groupsAreTheConnectedSubgraphs() {
        assertThat(slashes.graph().groups(10).keySet())
                .containsExactlyInAnyOrder(set(0), set(1), set(2), set(0, 1), set(1, 2), set(0, 1, 2));
        assertThat(slashes.graph().groups(0.3).keySet()).containsExactly(set(0), set(1), set(2));
    }

    @Test
    void groupKnowsTheLeastThresholdThatAdmitsIt() {
        StrokeGraph graph = new Geometry(Sketches.scribble(9, 3, new Random(1))).graph();
        Map<StrokeSet, Double> all = graph.groups(0.7);
        List<StrokeSet> near =
                all.keySet().stream().filter(group -> all.get(group) < 0.2).toList();

        assertThat(near).hasSizeBetween(10, all.size() - 1);
        assertThat(graph.groups(0.2).keySet()).containsExactlyInAnyOrderElementsOf(near);
        assertThat(all.keySet()).allMatch(group -> group.size() <= Classes.MOST_STROKES);
    }

    @Test
    void groupingFeaturesAreMeansOverPairs() {
        assertThat(slashes.grouping(set(0, 1, 2)))
                .containsExactly(new double[] {(2 + 2 + 4) / 15.0, 0, 0, (1.6 + 1.6 + 3.2) / 15}, within(0.01));
    }

    @Test
    void boxFeaturesAreOverTheCombinedHeight() {
        Region base = new Region(new Box(0, 4, 4, 10), 7);
        Region script = new Region(new Box(5, 0, 7, 5), 2);
        assertThat(base.features(script, new SymbolSize(3, 4)))
                .containsExactly(new double[] {0.5, 0.5, 0.4, 0.1, 0.5, 0.3, -1, -0.4, -0.5}, within(1e-12));
    }

    @Test
    void categoriesAreThoseOfThePapersExamples() {
        assertThat(List.of("d", "\\lambda")).allMatch(symbol -> Typography.of(symbol) == Typography.ASCENDANT);
        assertThat(List.of("p", "\\mu")).allMatch(symbol -> Typography.of(symbol) == Typography.DESCENDANT);
        assertThat(List.of("x", "+")).allMatch(symbol -> Typography.of(symbol) == Typography.NORMAL);
        assertThat(List.of("7", "\\Pi")).allMatch(symbol -> Typography.of(symbol) == Typography.MIDDLE);
    }

    @Test
    void centroidMovesTowardsTheBodyOfALetter() {
        Box box = new Box(0, 0, 5, 10);
        SymbolSize size = new SymbolSize(5, 10);
        assertThat(Typography.NORMAL.centroid(box, 6, size)).isEqualTo(6);
        assertThat(Typography.ASCENDANT.centroid(box, 6, size)).isEqualTo(8);
        assertThat(Typography.DESCENDANT.centroid(box, 6, size)).isEqualTo(3);
        assertThat(Typography.MIDDLE.centroid(box, 6, size)).isEqualTo(5);
    }

    @Test
    void searchRegionsLieOnTheirOwnSide() {
        Box bar = new Box(0, 0, 4, 0.1);
        Box over = new Box(1, -1.5, 2, -0.5);
        SymbolSize size = new SymbolSize(1, 1);
        assertThat(Link.NUMERATOR.reaches(bar, over, size)).isTrue();
        assertThat(Link.DENOMINATOR.reaches(bar, over, size)).isFalse();
        assertThat(Link.NEXT.reaches(bar, new Box(5, -1, 6, 1), size)).isTrue();
        assertThat(Link.NEXT.reaches(bar, new Box(-2, -1, -1, 1), size)).isFalse();
    }

    @Test
    void framesDependOnNeitherPlaceNorUnit() {
        Ink symbol = Ink.of(Stroke.of(0.03, 0, 0.61, 0.13, 0.22, 1), Stroke.of(0.1, 0.57, 0.7, 0.52));
        Ink moved = symbol.map(point -> new Point(64 * point.x() + 128, 64 * point.y() - 256));
        for (View view : View.values()) {
            float[][] frames = view.frames(symbol, SymbolSize.of(symbol));
            float[][] again = view.frames(moved, SymbolSize.of(moved));
            for (int f = 0; f < frames.length; f++) {
                assertThat(again[f]).hasSize(view.features()).containsExactly(frames[f], within(1e-4f));
            }
        }
    }

    @Test
    void columnOfAnEqualsSignHasTwoRunsOfBlack() {
        Ink equals = Ink.of(Stroke.of(0, 0, 2, 0), Stroke.of(0, 1, 2, 1));
        float[] column = OfflineFeatures.of(equals, 1)[OfflineFeatures.FRAMES / 2];
        // Six pixels, centred, from the first row to the last, with level contours.
        assertThat(column)
                .containsExactly(new float[] {-0.75f, 0, 1.57f, -1.95f, 1.95f, 0, 0, 1, -1.05f}, within(0.01f));
    }

    @Test
    void curvatureChangesSignWithTheTurn() {
        Ink clockwise = Ink.of(Stroke.of(0, 0, 1, 0, 1, 1));
        Ink mirrored = clockwise.map(point -> new Point(point.x(), -point.y()));
        int corner = OnlineFeatures.FRAMES / 2;
        assertThat(OnlineFeatures.of(clockwise, 1)[2][6]).isZero();
        assertThat(OnlineFeatures.of(clockwise, 1)[corner][6])
                .isPositive()
                .isEqualTo(-OnlineFeatures.of(mirrored, 1)[corner][6]);
    }
}
