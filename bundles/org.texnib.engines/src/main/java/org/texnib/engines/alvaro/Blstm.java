package org.texnib.engines.alvaro;

import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** A bidirectional LSTM that classifies every frame (section 4.2). */
public final class Blstm {
    public static final String FORWARD = "forward";
    public static final String BACKWARD = "backward";
    public static final String OUTPUT = "output";

    private final List<String> labels;
    private final LstmCell forward;
    private final LstmCell backward;
    private final Dense output;
    private final int cells;

    public Blstm(Weights weights) {
        labels = weights.labels();
        forward = new LstmCell(weights, FORWARD);
        backward = new LstmCell(weights, BACKWARD);
        output = new Dense(weights, OUTPUT);
        cells = weights.matrix(FORWARD).columns() / 4;
    }

    public List<String> labels() {
        return labels;
    }

    /** Equation 4: the mean of the frames' posteriors, for each label. */
    public float[] probabilities(float[][] frames) {
        float[][] hidden = new float[frames.length][2 * cells];
        run(forward, frames, hidden, false);
        run(backward, frames, hidden, true);
        float[] mean = new float[labels.size()];
        for (float[] both : hidden) {
            Vectors.addScaled(mean, 1f / frames.length, Vectors.softmax(output.apply(both)));
        }
        return mean;
    }

    private void run(LstmCell cell, float[][] frames, float[][] hidden, boolean backwards) {
        LstmCell.State state = cell.blank();
        for (int step = 0; step < frames.length; step++) {
            int t = backwards ? frames.length - 1 - step : step;
            state = cell.after(state, frames[t]);
            System.arraycopy(state.output(), 0, hidden[t], backwards ? cells : 0, cells);
        }
    }
}
