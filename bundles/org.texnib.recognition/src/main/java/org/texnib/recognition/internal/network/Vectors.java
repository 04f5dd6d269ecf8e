package org.texnib.recognition.internal.network;

/** The dense loops. They avoid fused multiply-add and intrinsic exponentials, so every machine gets the same bits. */
public final class Vectors {
    /** Added to a variance before its root is taken. */
    public static final float NORM_EPSILON = 1e-5f;

    private Vectors() {}

    /** Adds the sum of {@code factors[i] * rows[i]} to the target. Zero factors, common after a ReLU, cost nothing. */
    public static void addCombination(float[] target, float[] factors, float[][] rows) {
        int first = 0;
        int second = 0;
        int third = 0;
        int held = 0;
        for (int i = 0; i < rows.length; i++) {
            if (factors[i] == 0) {
                continue;
            }
            if (held == 3) {
                addFour(target, factors, rows, first, second, third, i);
                held = 0;
            } else {
                first = second;
                second = third;
                third = i;
                held++;
            }
        }
        for (; held > 0; held--) {
            int i = held == 3 ? first : held == 2 ? second : third;
            addScaled(target, factors[i], rows[i]);
        }
    }

    /** The same for many targets whose factors are seldom zero. Four rows serve them all while they are in the cache. */
    static void addCombinations(float[][] targets, float[][] factors, float[][] rows) {
        int i = 0;
        for (; i + 4 <= rows.length; i += 4) {
            for (int t = 0; t < targets.length; t++) {
                addFour(targets[t], factors[t], rows, i, i + 1, i + 2, i + 3);
            }
        }
        for (; i < rows.length; i++) {
            for (int t = 0; t < targets.length; t++) {
                addScaled(targets[t], factors[t][i], rows[i]);
            }
        }
    }

    private static void addFour(float[] target, float[] factors, float[][] rows, int i, int j, int k, int l) {
        float a = factors[i];
        float b = factors[j];
        float c = factors[k];
        float d = factors[l];
        float[] rowA = rows[i];
        float[] rowB = rows[j];
        float[] rowC = rows[k];
        float[] rowD = rows[l];
        for (int o = 0; o < target.length; o++) {
            target[o] += (a * rowA[o] + b * rowB[o]) + (c * rowC[o] + d * rowD[o]);
        }
    }

    public static void addScaled(float[] target, float factor, float[] row) {
        for (int o = 0; o < target.length; o++) {
            target[o] += factor * row[o];
        }
    }

    /** The dot product of a query and a key, which start at these indices, over the root of their size. */
    public static float match(float[] query, int queryAt, float[] key, int keyAt, int size) {
        float sum = 0;
        for (int i = 0; i < size; i++) {
            sum += query[queryAt + i] * key[keyAt + i];
        }
        return sum / (float) Math.sqrt(size);
    }

    /** Sets negative values to zero, in place. */
    public static float[] relu(float[] values) {
        for (int i = 0; i < values.length; i++) {
            // Equal to max(x, 0), whose care for NaN and negative zero is slow.
            values[i] = (values[i] + Math.abs(values[i])) * 0.5f;
        }
        return values;
    }

    public static float[][] relu(float[][] rows) {
        for (float[] row : rows) {
            relu(row);
        }
        return rows;
    }

    /** A copy with mean 0 and variance 1. */
    public static float[] normalised(float[] values) {
        float mean = 0;
        for (float value : values) {
            mean += value;
        }
        mean /= values.length;
        float variance = 0;
        for (float value : values) {
            variance += (value - mean) * (value - mean);
        }
        float scale = (float) (1 / Math.sqrt(variance / values.length + NORM_EPSILON));
        float[] result = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = (values[i] - mean) * scale;
        }
        return result;
    }

    /** Turns scores into log probabilities, in place. */
    public static float[] logSoftmax(float[] scores) {
        float largest = largest(scores);
        double sum = 0;
        for (float score : scores) {
            sum += exp(score - largest);
        }
        float total = largest + (float) StrictMath.log(sum);
        for (int i = 0; i < scores.length; i++) {
            scores[i] -= total;
        }
        return scores;
    }

    /** Turns scores into probabilities, in place. */
    public static float[] softmax(float[] scores) {
        float largest = largest(scores);
        float sum = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = exp(scores[i] - largest);
            sum += scores[i];
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= sum;
        }
        return scores;
    }

    public static float largest(float[] values) {
        float largest = Float.NEGATIVE_INFINITY;
        for (float value : values) {
            if (value > largest) {
                largest = value;
            }
        }
        return largest;
    }

    /** The exponential of a log probability, to float precision, and several times faster than StrictMath's. */
    public static float exp(float x) {
        if (x < -60) {
            return 0;
        }
        int twos = (int) (x * 1.4426950408889634 + 128.5) - 128;
        double r = x - twos * 0.6931471805599453;
        double series = 1 + r * (1 + r * (1. / 2 + r * (1. / 6 + r * (1. / 24 + r * (1. / 120 + r * (1. / 720))))));
        return (float) (series * Double.longBitsToDouble(((long) twos + Double.MAX_EXPONENT) << 52));
    }

    /** The natural logarithm of a positive, finite number, to float precision, and several times faster than StrictMath's. */
    public static double log(double x) {
        int twos = Math.getExponent(x * 1.4142135623730951);
        double near1 = x * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - twos) << 52);
        double r = (near1 - 1) / (near1 + 1);
        double s = r * r;
        return twos * 0.6931471805599453 + 2 * r * (1 + s * (1. / 3 + s * (1. / 5 + s * (1. / 7 + s * (1. / 9)))));
    }

    public static float[][] transpose(float[][] rows) {
        float[][] columns = new float[rows[0].length][rows.length];
        for (int r = 0; r < rows.length; r++) {
            for (int c = 0; c < columns.length; c++) {
                columns[c][r] = rows[r][c];
            }
        }
        return columns;
    }
}
