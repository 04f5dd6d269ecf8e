package org.texnib.engines.alvaro;

import java.util.function.ToDoubleFunction;

/** A value for each {@link Parameter}. An exponent of 0 turns its model off. */
public final class Parameters {
    public static final String FILE = "alvaro.parameters";

    private final double[] values = new double[Parameter.values().length];

    public Parameters(ToDoubleFunction<Parameter> value) {
        for (Parameter parameter : Parameter.values()) {
            values[parameter.ordinal()] = value.applyAsDouble(parameter);
        }
    }

    public static Parameters parse(String text) {
        Numbers numbers = Numbers.parse(text);
        return new Parameters(parameter -> numbers.rows(Numbers.name(parameter)).get(0)[0]);
    }

    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    public Parameters with(Parameter changed, double value) {
        return new Parameters(parameter -> parameter == changed ? value : get(parameter));
    }

    /** The log of a probability raised to its exponent. Raised to 0, even the impossible is certain. */
    double weigh(Parameter exponent, double logProb) {
        return get(exponent) == 0 ? 0 : get(exponent) * logProb;
    }

    /** Equation 5. */
    double interpolate(double online, double offline) {
        return get(Parameter.ALPHA) * online + (1 - get(Parameter.ALPHA)) * offline;
    }

    public String text() {
        Numbers numbers = new Numbers();
        for (Parameter parameter : Parameter.values()) {
            numbers.add(Numbers.name(parameter), get(parameter));
        }
        return numbers.text();
    }
}
