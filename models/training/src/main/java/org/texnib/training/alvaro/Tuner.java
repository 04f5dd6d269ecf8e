package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.texnib.engines.alvaro.Geometry;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameter;
import org.texnib.engines.alvaro.Parameters;

/**
 * Section 7.4: downhill simplex on the validation set's ΔE. Parsing the set at every vertex would take hours, so the
 * simplex chooses among the readings found so far, and each round parses once to find more.
 */
final class Tuner {
    private static final int ITERATIONS = 200;
    private static final double FIRST_STEP = 0.25;

    /** Tuning does not turn a model off. */
    private static final double LEAST_EXPONENT = 0.05;

    /** The readings met were all found by their links, so they understate what links are worth. */
    private static final double LEAST_LINK = 0.3;

    /** Readings are sought a little beyond the threshold of closeness, so that it can grow. */
    private static final double WIDER = 1.25;

    private final List<Trial> trials;
    private final Models models;
    private final List<Rivals> rivals = new ArrayList<>();

    Tuner(List<Trial> trials, Models models) {
        this.trials = trials;
        this.models = models;
        trials.forEach(trial -> rivals.add(new Rivals(trial)));
    }

    /** An exponent that is 0 at the start stays 0. */
    Parameters tune(Parameters start, int rounds) {
        List<Parameter> free = Arrays.stream(Parameter.values())
                .filter(parameter -> parameter == Parameter.INSERTION || start.get(parameter) != 0)
                .toList();
        Parameters best = start;
        for (int round = 1; round <= rounds; round++) {
            Parameters wider = best.with(Parameter.CLOSENESS, WIDER * best.get(Parameter.CLOSENESS));
            for (int i = 0; i < trials.size(); i++) {
                rivals.get(i).addAll(trials.get(i).read(models, wider));
            }
            double before = error(best);
            best = descend(best, free);
            System.out.printf(Locale.ROOT, "round %d: ΔE %.2f -> %.2f%n", round, 100 * before, 100 * error(best));
        }
        return best;
    }

    private Parameters descend(Parameters from, List<Parameter> free) {
        double[] steps = free.stream()
                .mapToDouble(parameter -> switch (parameter) {
                    case INSERTION -> 4 * FIRST_STEP;
                    case ALPHA, CLOSENESS -> -FIRST_STEP / 2;
                    default -> -FIRST_STEP;
                })
                .toArray();
        double[] best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-7, ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> error(at(point, free))),
                        GoalType.MINIMIZE,
                        new InitialGuess(free.stream().mapToDouble(from::get).toArray()),
                        new NelderMeadSimplex(steps))
                .getPoint();
        return at(best, free);
    }

    private static Parameters at(double[] point, List<Parameter> free) {
        return new Parameters(
                parameter -> free.contains(parameter) ? bounded(parameter, point[free.indexOf(parameter)]) : 0);
    }

    private static double bounded(Parameter parameter, double value) {
        return switch (parameter) {
            case INSERTION -> value;
            case ALPHA -> Math.max(LEAST_EXPONENT, Math.min(1, value));
            case CLOSENESS -> Math.max(LEAST_EXPONENT, Math.min(Geometry.WIDEST_CLOSENESS, value));
            case LINK -> Math.max(LEAST_LINK, value);
            default -> Math.max(LEAST_EXPONENT, value);
        };
    }

    private double error(Parameters parameters) {
        return rivals.stream().mapToDouble(some -> some.error(parameters)).sum() / rivals.size();
    }
}
