package org.texnib.engines.alvaro;

import java.util.List;
import org.texnib.recognition.internal.network.Vectors;

/**
 * One Gaussian mixture for each class, and Bayes' rule: p_GMM of equations 3 and 9.
 *
 * @param classes the components of each class, whose weights include the class's prior
 */
public record MixtureClassifier(List<List<Gaussian>> classes) {
    /** Far from the data a Gaussian is absurdly sure, so below this a log probability falls only logarithmically. */
    private static final double KNEE = -4;

    private static final double TAIL = 2;

    /**
     * One component, with a full covariance.
     *
     * @param numbers the log of its weight times its density at the mean; the mean; and by rows the lower triangle of
     *     the inverse of the covariance's Cholesky factor
     */
    public record Gaussian(double[] numbers) {
        public double logDensity(double[] x) {
            double squares = 0;
            int next = 1 + x.length;
            for (int row = 0; row < x.length; row++) {
                double whitened = 0;
                for (int column = 0; column <= row; column++) {
                    whitened += numbers[next++] * (x[column] - numbers[1 + column]);
                }
                squares += whitened * whitened;
            }
            return numbers[0] - squares / 2;
        }
    }

    /** The log of the class's posterior probability, smoothed where that is very small. */
    public double logPosterior(int label, double[] features) {
        double[][] densities = new double[classes.size()][];
        for (int c = 0; c < densities.length; c++) {
            List<Gaussian> components = classes.get(c);
            densities[c] = new double[components.size()];
            for (int k = 0; k < densities[c].length; k++) {
                densities[c][k] = components.get(k).logDensity(features);
            }
        }
        // Each sum is taken relative to its own largest term, so that neither comes to 0.
        double own = largest(densities[label]);
        double peak = own;
        for (double[] others : densities) {
            peak = Math.max(peak, largest(others));
        }
        double total = 0;
        for (double[] others : densities) {
            total += sum(others, peak);
        }
        double logProb = own - peak + StrictMath.log(sum(densities[label], own) / total);
        return logProb > KNEE ? logProb : KNEE - TAIL * StrictMath.log1p((KNEE - logProb) / TAIL);
    }

    private static double largest(double[] logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = log > largest ? log : largest;
        }
        return largest;
    }

    private static double sum(double[] logs, double relativeTo) {
        double sum = 0;
        for (double log : logs) {
            sum += Vectors.exp((float) (log - relativeTo));
        }
        return sum;
    }
}
