package org.texnib.recognition.internal.inkfiles;

import java.util.OptionalDouble;

/** What an InkML context says about the position of a point. Brushes and time do not matter here. */
record Context(TraceFormat format, Resolution x, Resolution y, Affine canvas) {
    static final Context DEFAULT =
            new Context(TraceFormat.DEFAULT, Resolution.UNKNOWN, Resolution.UNKNOWN, Affine.IDENTITY);

    Context with(TraceFormat changed) {
        return new Context(changed, x, y, canvas);
    }

    Context with(Affine changed) {
        return new Context(format, x, y, changed);
    }

    /** The length of one step in X, if the file gives it. */
    OptionalDouble step() {
        return x.step(format.x().units());
    }

    /** From the values of a trace to the canvas, measured in steps of the given length. */
    Affine placement(double unit) {
        if (!canvas.equals(Affine.IDENTITY)) {
            return canvas;
        }
        double across = step().orElse(unit);
        // A resolution for one axis alone says nothing about the shape of the ink.
        double down = x.isKnown() == y.isKnown() && step().isPresent()
                ? y.step(format.y().units()).orElse(across)
                : across;
        return Affine.scale(format.x().sign() * across / unit, format.y().sign() * down / unit);
    }
}
