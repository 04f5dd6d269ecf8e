package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.texnib.engines.alvaro.MixtureClassifier;
import org.texnib.engines.alvaro.MixtureClassifier.Gaussian;
import org.texnib.recognition.internal.network.Vectors;

/**
 * Expectation-maximisation of Gaussian mixtures (sections 7.3.2 and 7.3.4). Commons Math has one, but it refuses the
 * singular covariances of the box features, some of which are sums of others.
 */
final class MixtureTrainer {
    private static final int COMPONENTS = 5;
    private static final int ITERATIONS = 25;
    private static final int MOST_SAMPLES = 12_000;

    /** Fewer samples would give a full covariance to chance. */
    private static final int SAMPLES_PER_COMPONENT = 100;

    /** Added to every variance. */
    private static final double RIDGE = 1e-3;

    private MixtureTrainer() {}

    /** A mixture for each class's samples, with priors by their numbers. */
    static MixtureClassifier classifier(List<List<double[]>> classes, Random random) {
        double total = classes.stream().mapToInt(List::size).sum();
        if (classes.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("The training expressions have no example of one class of a mixture");
        }
        return new MixtureClassifier(classes.stream()
                .map(samples -> mixture(samples, samples.size() / total, random))
                .toList());
    }

    private static List<Gaussian> mixture(List<double[]> all, double prior, Random random) {
        List<double[]> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        List<double[]> samples = shuffled.subList(0, Math.min(all.size(), MOST_SAMPLES));
        int count = Math.max(1, Math.min(COMPONENTS, samples.size() / SAMPLES_PER_COMPONENT));
        List<Gaussian> components = samples.subList(0, count).stream()
                .map(seed -> gaussian(
                        1,
                        seed,
                        MatrixUtils.createRealIdentityMatrix(seed.length).scalarMultiply(0.05)))
                .toList();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            components = Arrays.stream(responsibilities(components, samples))
                    .filter(shares -> Arrays.stream(shares).sum() >= 1)
                    .map(shares -> fitted(samples, shares, prior))
                    .toList();
        }
        return components;
    }

    /** By component, then sample. */
    private static double[][] responsibilities(List<Gaussian> components, List<double[]> samples) {
        double[][] shares = new double[components.size()][samples.size()];
        float[] densities = new float[components.size()];
        for (int i = 0; i < samples.size(); i++) {
            for (int k = 0; k < densities.length; k++) {
                densities[k] = (float) components.get(k).logDensity(samples.get(i));
            }
            Vectors.softmax(densities);
            for (int k = 0; k < densities.length; k++) {
                shares[k][i] = densities[k];
            }
        }
        return shares;
    }

    private static Gaussian fitted(List<double[]> samples, double[] shares, double prior) {
        int size = samples.get(0).length;
        double mass = Arrays.stream(shares).sum();
        double[] mean = new double[size];
        double[][] moments = new double[size][size];
        for (int i = 0; i < shares.length; i++) {
            double[] x = samples.get(i);
            for (int row = 0; row < size; row++) {
                double weighted = shares[i] / mass * x[row];
                mean[row] += weighted;
                for (int column = 0; column <= row; column++) {
                    moments[row][column] += weighted * x[column];
                }
            }
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                moments[row][column] += (row == column ? RIDGE : 0) - mean[row] * mean[column];
                moments[column][row] = moments[row][column];
            }
        }
        return gaussian(prior * mass / shares.length, mean, MatrixUtils.createRealMatrix(moments));
    }

    private static Gaussian gaussian(double weight, double[] mean, RealMatrix covariance) {
        RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL());
        double[] numbers = new double[1 + mean.length + mean.length * (mean.length + 1) / 2];
        numbers[0] = StrictMath.log(weight) - mean.length * StrictMath.log(2 * Math.PI) / 2;
        System.arraycopy(mean, 0, numbers, 1, mean.length);
        int next = 1 + mean.length;
        for (int row = 0; row < mean.length; row++) {
            numbers[0] += StrictMath.log(whitening.getEntry(row, row));
            for (int column = 0; column <= row; column++) {
                numbers[next++] = whitening.getEntry(row, column);
            }
        }
        return new Gaussian(numbers);
    }
}
