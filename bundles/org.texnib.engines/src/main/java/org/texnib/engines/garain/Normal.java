package org.texnib.engines.garain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** A Gaussian in one dimension. */
record Normal(float mean, float deviation, float logPeak) {
    /** Deviations beyond which a value is simply strange: handwriting has heavy tails. */
    private static final double FURTHEST = 3.5;

    static Normal of(double mean, double deviation) {
        return new Normal((float) mean, (float) deviation, (float) -StrictMath.log((float) deviation));
    }

    /** Fitted to one or more values. The fewer they are, the nearer its deviation stays to the one expected. */
    static Normal fit(double[] values, double expectedDeviation) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
        double deviation = Math.sqrt((squares + 3 * expectedDeviation * expectedDeviation) / (values.length + 2));
        return of(mean, Math.max(deviation, expectedDeviation / 2));
    }

    /** Less a constant. */
    double logDensity(double value) {
        double z = Math.min(FURTHEST, Math.abs(value - mean) / deviation);
        return logPeak - z * z / 2;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeFloat(mean);
        out.writeFloat(deviation);
    }

    static Normal read(DataInputStream in) throws IOException {
        return of(in.readFloat(), in.readFloat());
    }
}
