package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.texnib.recognition.ink.Box;

/** Figure 5: cuts through the white space between stripes. */
final class Cuts {
    private Cuts() {}

    /** The vStripes, from left to right. A cut needs a gap of that width; a negative one allows an overlap. */
    static List<List<Stripe>> vertical(List<Stripe> stripes, double gap) {
        return cut(stripes, Box::left, Box::right, gap);
    }

    /** The hStripes, from the top down. */
    static List<List<Stripe>> horizontal(List<Stripe> stripes, double gap) {
        return cut(stripes, Box::top, Box::bottom, gap);
    }

    static List<Stripe> where(List<Stripe> stripes, Predicate<Box> test) {
        return stripes.stream().filter(stripe -> test.test(stripe.box())).toList();
    }

    private static List<List<Stripe>> cut(
            List<Stripe> stripes, ToDoubleFunction<Box> start, ToDoubleFunction<Box> end, double gap) {
        List<Stripe> sorted = new ArrayList<>(stripes);
        sorted.sort(Comparator.comparingDouble(stripe -> start.applyAsDouble(stripe.box())));
        List<List<Stripe>> pieces = new ArrayList<>();
        double reach = Double.NEGATIVE_INFINITY;
        for (Stripe stripe : sorted) {
            if (start.applyAsDouble(stripe.box()) - reach > gap) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(stripe);
            reach = Math.max(reach, end.applyAsDouble(stripe.box()));
        }
        return pieces;
    }
}
