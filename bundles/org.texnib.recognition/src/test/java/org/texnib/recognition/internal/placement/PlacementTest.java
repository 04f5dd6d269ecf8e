package org.texnib.recognition.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class PlacementTest {
    private static final PlacementModel MODEL = Models.shipped().placement();

    private static final Stroke TALL = Stroke.of(0, 0, 10, 16);
    private static final Stroke SMALL_BESIDE = Stroke.of(14, 7, 23, 16);

    @Test
    void sizeTellsACapitalFromItsSmallLetter() {
        Ink small = Ink.of(TALL, SMALL_BESIDE);
        Ink large = Ink.of(TALL, Stroke.of(14, -1, 27, 16));
        assertThat(fit(small, "2", Relation.RIGHT, "x")).isGreaterThan(fit(small, "2", Relation.RIGHT, "X") + 1);
        assertThat(fit(large, "2", Relation.RIGHT, "X")).isGreaterThan(fit(large, "2", Relation.RIGHT, "x") + 1);
    }

    @Test
    void theNameAndTheLinkAreJudgedTogether() {
        Ink ink = Ink.of(TALL, Stroke.of(13, 0, 21, 8));
        assertThat(fit(ink, "p", Relation.RIGHT, "x")).isGreaterThan(fit(ink, "p", Relation.SUP, "x"));
        assertThat(fit(ink, "P", Relation.SUP, "x")).isGreaterThan(fit(ink, "P", Relation.RIGHT, "x"));
    }

    @Test
    void aTaughtSymbolIsPlacedLikeAnyOther() {
        Ink ink = Ink.of(TALL, Stroke.of(13, -9, 20, 1));
        assertThat(fit(ink, "A", Relation.SUP, "\\heartsuit"))
                .isGreaterThan(fit(ink, "A", Relation.RIGHT, "\\heartsuit"))
                .isGreaterThan(fit(ink, "A", Relation.SUB, "\\heartsuit"));
    }

    @Test
    void theDensityAddsUpToOne() {
        Situation x = Situations.of(pair("2", Relation.RIGHT, "x"), new Ruler(Ink.of(TALL, SMALL_BESIDE)))
                .get(1);
        float step = 0.1f;
        int side = 41;
        double sum = 0;
        for (int i = 0; i < side * side * side; i++) {
            float[] measures = x.measures().clone();
            measures[0] += step * (i % side - side / 2);
            measures[1] += step * (i / side % side - side / 2);
            measures[2] += step * (i / side / side - side / 2) / 2;
            sum += Math.exp(MODEL.logDensity(new Situation(x.symbol(), x.parent(), x.context(), measures)));
        }
        assertThat(sum * step * step * step / 2).isCloseTo(1, within(0.02));
    }

    @Test
    void noSymbolIsToldWhereItOrALaterOneLies() {
        Ruler ruler = new Ruler(Ink.of(TALL, SMALL_BESIDE, Stroke.of(30, -20, 35, 40)));
        List<Situation> one = Situations.of(pair("2", Relation.RIGHT, "x"), ruler);
        List<Situation> other = Situations.of(symbol("2", 0).with(Relation.RIGHT, symbol("x", 2)), ruler);
        assertThat(other.get(0)).isEqualTo(one.get(0));
        assertThat(other.get(1).context()).isEqualTo(one.get(1).context());
        assertThat(other.get(1)).isNotEqualTo(one.get(1));
    }

    @Test
    void anyInkHasAFiniteFitThatMovingAndScalingKeep() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            // Small whole numbers give dots, level bars and strokes on top of each other.
            Ink ink = new Ink(IntStream.range(0, 2)
                    .mapToObj(
                            k -> Stroke.of(random.ints(4, 0, 3).asDoubleStream().toArray()))
                    .toList());
            Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
            double scale = Math.scalb(1.0, random.nextInt(-20, 20));
            Ink moved = ink.map(p -> new Point((p.x() + 7) * scale, (p.y() - 3) * scale));
            assertThat(fit(ink, "x", relation, "-")).isFinite().isCloseTo(fit(moved, "x", relation, "-"), within(1e-3));
        }
    }

    private static double fit(Ink ink, String first, Relation relation, String second) {
        return new Fit(MODEL, ink).logDensity(pair(first, relation, second));
    }

    private static Layout pair(String first, Relation relation, String second) {
        return symbol(first, 0).with(relation, symbol(second, 1));
    }

    private static Layout symbol(String name, int stroke) {
        return new Layout(name, List.of(stroke), Map.of());
    }
}
