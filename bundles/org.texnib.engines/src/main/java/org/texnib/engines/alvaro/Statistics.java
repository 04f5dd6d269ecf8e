package org.texnib.engines.alvaro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.texnib.engines.alvaro.MixtureClassifier.Gaussian;

/**
 * The mixtures and counts of sections 7.3.2 to 7.3.4.
 *
 * @param segmentation whether strokes are one symbol
 * @param relations a class for each {@link Spatial}
 * @param links whether two symbols are so linked, which the shared parser asks before it builds their regions
 */
public record Statistics(
        MixtureClassifier segmentation,
        MixtureClassifier relations,
        Map<Link, MixtureClassifier> links,
        Counts counts) {
    public static final String FILE = "alvaro.statistics";

    /** In a classifier of two classes, the index of the first. */
    public static final int YES = 0;

    private static final List<String> ANSWERS = List.of("yes", "no");
    private static final List<String> SPATIAL =
            Arrays.stream(Spatial.values()).map(Numbers::name).toList();
    private static final String SEGMENTATION = "segmentation ";
    private static final String RELATION = "relation ";
    private static final String STROKES = "strokes ";

    public static Statistics parse(String text) {
        Numbers numbers = Numbers.parse(text);
        Map<Link, MixtureClassifier> links = new EnumMap<>(Link.class);
        for (Link link : Link.values()) {
            links.put(link, read(numbers, prefix(link), ANSWERS));
        }
        Map<String, double[]> counts = new TreeMap<>();
        numbers.namesAfter(STROKES)
                .forEach(symbol ->
                        counts.put(symbol, numbers.rows(STROKES + symbol).get(0)));
        return new Statistics(
                read(numbers, SEGMENTATION, ANSWERS), read(numbers, RELATION, SPATIAL), links, new Counts(counts));
    }

    public String text() {
        Numbers numbers = new Numbers();
        write(segmentation, SEGMENTATION, ANSWERS, numbers);
        write(relations, RELATION, SPATIAL, numbers);
        links.forEach((link, classifier) -> write(classifier, prefix(link), ANSWERS, numbers));
        counts.byStrokes().forEach((symbol, row) -> numbers.add(STROKES + symbol, row));
        return numbers.text();
    }

    private static String prefix(Link link) {
        return "link " + Numbers.name(link) + " ";
    }

    private static MixtureClassifier read(Numbers numbers, String prefix, List<String> names) {
        List<List<Gaussian>> classes = new ArrayList<>();
        for (String name : names) {
            classes.add(numbers.rows(prefix + name).stream().map(Gaussian::new).toList());
        }
        return new MixtureClassifier(classes);
    }

    private static void write(MixtureClassifier classifier, String prefix, List<String> names, Numbers numbers) {
        for (int c = 0; c < names.size(); c++) {
            for (Gaussian component : classifier.classes().get(c)) {
                numbers.add(prefix + names.get(c), component.numbers());
            }
        }
    }
}
