package org.texnib.training.corpus;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texnib.evaluation.truth.Sample;

/** Groups samples by their writers, for measuring. */
public final class Writers {
    private Writers() {}

    /** The first group of the pattern finds the writer in a sample's name. Those without one are by one writer. */
    public static List<List<Sample>> of(List<Sample> samples, Pattern writer) {
        return List.copyOf(samples.stream()
                .collect(Collectors.groupingBy(sample -> name(sample, writer), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static String name(Sample sample, Pattern writer) {
        Matcher matcher = writer.matcher(sample.name());
        return matcher.find() && matcher.groupCount() > 0 ? String.valueOf(matcher.group(1)) : "";
    }
}
