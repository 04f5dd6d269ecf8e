package org.texnib.evaluation.run;

import java.util.Locale;
import org.texnib.evaluation.measure.Interval;

/** One line of a summary, as it is shown. */
public record Figure(String name, String value) {
    static Figure of(String name, String format, Object... values) {
        return new Figure(name, String.format(Locale.ROOT, format, values));
    }

    static Figure share(String name, long part, long whole) {
        return of(name, "%.2f%% (%d of %d)", whole == 0 ? 0 : 100.0 * part / whole, part, whole);
    }

    /** Of values from 0 to 1. */
    static Figure interval(String name, double[] values) {
        Interval interval = Interval.bootstrap(values);
        return of(
                name,
                "%.2f%% (95%% interval %.2f to %.2f)",
                100 * interval.mean(),
                100 * interval.low(),
                100 * interval.high());
    }
}
