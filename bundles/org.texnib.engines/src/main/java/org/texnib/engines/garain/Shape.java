package org.texnib.engines.garain;

import java.util.List;
import org.texnib.recognition.ink.Box;

/**
 * Strokes taken as one symbol. Besides its directions, each stroke has a place: where in the symbol's square the pen
 * went down and up, and its share of the ink. The rule base checks the sequence of strokes by their places.
 */
public final class Shape {
    /** A stored stroke is two words of directions and one of its place. */
    static final int WORDS = 3;

    /** Pen-down x and y, pen-up x and y, and the share of the length. */
    static final int MEASURES = 5;

    /** Each measure sets up to this many bits, so that a count of differing bits is a distance. */
    private static final int STEPS = 12;

    /** What one step of a place counts for, against J. */
    private static final double PLACE_WEIGHT = 0.022;

    private final List<Trace> traces;
    private final Box box;
    private final double[][] places;
    private final long[] words;
    private final double[] weights;

    public Shape(List<Trace> traces) {
        this.traces = List.copyOf(traces);
        box = Trace.box(traces);
        int count = traces.size();
        double length = 0;
        for (Trace trace : traces) {
            length += trace.path().length();
        }
        places = new double[count][];
        words = new long[WORDS * count];
        weights = new double[count];
        for (int i = 0; i < count; i++) {
            Trace trace = traces.get(i);
            double share = length > 0 ? trace.path().length() / length : 1.0 / count;
            places[i] = place(trace, share);
            weights[i] = 0.8 * share + 0.2 / count;
            words[WORDS * i] = trace.chain().first();
            words[WORDS * i + 1] = trace.chain().second();
            for (double measure : places[i]) {
                words[WORDS * i + 2] = words[WORDS * i + 2] << STEPS | (1L << Math.round(measure * STEPS)) - 1;
            }
        }
    }

    public int strokes() {
        return traces.size();
    }

    Box box() {
        return box;
    }

    Trace trace(int stroke) {
        return traces.get(stroke);
    }

    /** Each from 0 to 1. */
    double measure(int stroke, int measure) {
        return places[stroke][measure];
    }

    /** This shape as a prototype. */
    long[] words() {
        return words.clone();
    }

    double distance(Shape other) {
        return nearest(other.words);
    }

    /** The least distance to prototypes of as many strokes, laid end to end. Long strokes count most. */
    double nearest(long[] prototypes) {
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < prototypes.length; start += words.length) {
            double sum = 0;
            for (int stroke = 0; stroke < weights.length && sum < least; stroke++) {
                sum += cost(stroke, prototypes, start + WORDS * stroke);
            }
            least = sum < least ? sum : least;
        }
        return least;
    }

    /** The same when the strokes may come in any order: each is matched with the nearest that is still free. */
    double nearestInAnyOrder(long[] prototypes) {
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < prototypes.length; start += words.length) {
            double sum = 0;
            int taken = 0;
            for (int stroke = 0; stroke < weights.length && sum < least; stroke++) {
                double cheapest = Double.POSITIVE_INFINITY;
                int match = 0;
                for (int other = 0; other < weights.length; other++) {
                    double cost = cost(stroke, prototypes, start + WORDS * other);
                    if ((taken & 1 << other) == 0 && cost < cheapest) {
                        cheapest = cost;
                        match = other;
                    }
                }
                taken |= 1 << match;
                sum += cheapest;
            }
            least = Math.min(least, sum);
        }
        return least;
    }

    private double cost(int stroke, long[] prototypes, int at) {
        return weights[stroke] * traces.get(stroke).chain().distance(prototypes[at], prototypes[at + 1])
                + PLACE_WEIGHT / weights.length * Long.bitCount(words[WORDS * stroke + 2] ^ prototypes[at + 2]);
    }

    private double[] place(Trace trace, double share) {
        if (trace.isDot() && traces.size() == 1 || box.side() == 0) {
            return new double[] {0.5, 0.5, 0.5, 0.5, share};
        }
        double[] x = trace.path().x();
        double[] y = trace.path().y();
        return new double[] {
            inSquare(x[0] - box.centreX()),
            inSquare(y[0] - box.centreY()),
            inSquare(x[x.length - 1] - box.centreX()),
            inSquare(y[y.length - 1] - box.centreY()),
            share
        };
    }

    private double inSquare(double offset) {
        return Math.max(0, Math.min(1, 0.5 + offset / box.side()));
    }
}
