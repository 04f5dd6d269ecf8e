package org.texnib.engines.alvaro;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The engine's text format: a line with the version, then lines of a name, a tab and numbers. A name may recur. */
public final class Numbers {
    private static final String HEADER = "texnib-alvaro 1";
    private static final MathContext DIGITS = new MathContext(6);

    private final Map<String, List<double[]>> rows = new LinkedHashMap<>();

    /**
     * Reads the format.
     *
     * @throws IllegalArgumentException if the text is foreign, damaged or too new
     */
    public static Numbers parse(String text) {
        List<String> lines = text.lines().toList();
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw new IllegalArgumentException("A model of the alvaro engine must begin with '" + HEADER + "'");
        }
        Numbers numbers = new Numbers();
        for (int line = 1; line < lines.size(); line++) {
            String[] words = lines.get(line).split("\t", 2);
            if (words.length < 2 || !Arrays.stream(words[1].split(" ", -1)).allMatch(Numbers::isNumber)) {
                throw new IllegalArgumentException(
                        "Line " + (line + 1) + " of a model of the alvaro engine is not a name and numbers");
            }
            numbers.add(
                    words[0],
                    Arrays.stream(words[1].split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        return numbers;
    }

    public void add(String name, double... row) {
        rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
    }

    /** The rows with this name, of which there must be one at least. */
    List<double[]> rows(String name) {
        if (!rows.containsKey(name)) {
            throw new IllegalArgumentException("A model of the alvaro engine lacks '" + name + "'");
        }
        return rows.get(name);
    }

    /** What follows the prefix, in the names that have it. */
    List<String> namesAfter(String prefix) {
        return rows.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    public String text() {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        rows.forEach((name, all) -> all.forEach(row -> text.append(
                Arrays.stream(row).mapToObj(Numbers::written).collect(Collectors.joining(" ", name + "\t", "\n")))));
        return text.toString();
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String written(double number) {
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }

    private static boolean isNumber(String word) {
        try {
            return Double.isFinite(Double.parseDouble(word));
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
