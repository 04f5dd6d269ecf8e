package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.engines.alvaro.Classes;
import org.texnib.engines.alvaro.Counts;
import org.texnib.engines.alvaro.Geometry;
import org.texnib.engines.alvaro.Link;
import org.texnib.engines.alvaro.MixtureClassifier;
import org.texnib.engines.alvaro.Region;
import org.texnib.engines.alvaro.Spatial;
import org.texnib.engines.alvaro.Statistics;
import org.texnib.engines.alvaro.Typography;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/** The labelled feature vectors and the counts that some expressions give (figure 3), each list by class. */
final class Examples {
    private final List<List<double[]>> groups = lists(2);
    private final List<List<double[]>> relations = lists(Spatial.values().length);
    private final Map<Link, List<List<double[]>>> links = new EnumMap<>(Link.class);
    private final Map<String, double[]> durations = new TreeMap<>();
    private int joinedSymbols;

    Examples(List<Sample> samples) {
        for (Sample sample : samples) {
            if (sample.ink().strokes().size() <= StrokeSet.CAPACITY) {
                Geometry geometry = new Geometry(sample.ink());
                List<Layout> nodes = sample.truth().nodes();
                addSymbols(nodes, geometry);
                addStructure(nodes, geometry);
            }
        }
    }

    Statistics statistics(Random random) {
        Map<Link, MixtureClassifier> linkModels = new EnumMap<>(Link.class);
        links.forEach((link, classes) -> linkModels.put(link, MixtureTrainer.classifier(classes, random)));
        return new Statistics(
                MixtureTrainer.classifier(groups, random),
                MixtureTrainer.classifier(relations, random),
                linkModels,
                new Counts(durations));
    }

    /** How many of these examples the graph and the search regions admit, and how many the mixtures class rightly. */
    String report(Statistics statistics) {
        int reached = links.values().stream()
                .mapToInt(classes -> classes.get(Statistics.YES).size())
                .sum();
        return String.format(
                Locale.ROOT,
                "symbols of several strokes admitted %.1f%%, links in their search region %.1f%%;"
                        + " classed rightly: groups %.1f%%, relationships %.1f%%",
                100.0 * groups.get(Statistics.YES).size() / joinedSymbols,
                100.0 * reached / size(relations),
                100 * accuracy(statistics.segmentation(), groups),
                100 * accuracy(statistics.relations(), relations));
    }

    private void addSymbols(List<Layout> nodes, Geometry geometry) {
        for (Layout node : nodes) {
            int strokes = node.strokes().size();
            joinedSymbols += strokes > 1 ? 1 : 0;
            if (strokes <= Classes.MOST_STROKES) {
                durations.computeIfAbsent(node.symbol(), symbol -> new double[Classes.MOST_STROKES])[strokes - 1]++;
            }
        }
        Set<StrokeSet> symbols =
                nodes.stream().map(node -> StrokeSet.of(node.strokes())).collect(Collectors.toSet());
        for (StrokeSet group :
                geometry.graph().groups(Geometry.WIDEST_CLOSENESS).keySet()) {
            if (group.size() > 1) {
                groups.get(answer(symbols.contains(group))).add(geometry.grouping(group));
            }
        }
    }

    private void addStructure(List<Layout> nodes, Geometry geometry) {
        List<Region> regions =
                nodes.stream().map(node -> symbol(node, geometry)).toList();
        for (int p = 0; p < nodes.size(); p++) {
            Layout parent = nodes.get(p);
            Region own = regions.get(p);
            Link.from(Symbols.standard().role(parent.symbol())).forEach((relation, link) -> {
                parent.child(relation).ifPresent(child -> addRelation(link, parent, child, geometry));
                for (int c = 0; c < nodes.size(); c++) {
                    if (nodes.get(c) != parent
                            && link.reaches(own.box(), regions.get(c).box(), geometry.size())) {
                        links.computeIfAbsent(link, unused -> lists(2))
                                .get(answer(parent.children().get(relation) == nodes.get(c)))
                                .add(own.features(regions.get(c), geometry.size()));
                    }
                }
            });
        }
    }

    private void addRelation(Link link, Layout parent, Layout child, Geometry geometry) {
        Region b = link == Link.NEXT ? whole(parent.without(Relation.RIGHT), geometry) : symbol(parent, geometry);
        Region c = whole(child, geometry);
        // A tree does not tell a limit from a script, but the ink does: a limit begins before its operator's middle.
        List<Link.Way> ways = link.ways();
        Link.Way way = ways.get(c.box().left() < b.box().centreX() ? 0 : ways.size() - 1);
        relations.get(way.spatial().ordinal()).add(way.features(b, c, geometry.size()));
    }

    private static Region symbol(Layout node, Geometry geometry) {
        return geometry.region(StrokeSet.of(node.strokes()), Typography.of(node.symbol()));
    }

    private static Region whole(Layout tree, Geometry geometry) {
        return symbol(tree, geometry).grownTo(geometry.box(StrokeSet.of(Trees.strokes(tree))));
    }

    private static int answer(boolean yes) {
        return yes ? Statistics.YES : 1 - Statistics.YES;
    }

    private static double accuracy(MixtureClassifier classifier, List<List<double[]>> classes) {
        double right = 0;
        for (int label = 0; label < classes.size(); label++) {
            for (double[] features : classes.get(label)) {
                double own = classifier.logPosterior(label, features);
                boolean first =
                        IntStream.range(0, classes.size()).allMatch(c -> classifier.logPosterior(c, features) <= own);
                right += first ? 1 : 0;
            }
        }
        return right / size(classes);
    }

    private static int size(List<List<double[]>> classes) {
        return classes.stream().mapToInt(List::size).sum();
    }

    private static List<List<double[]>> lists(int count) {
        return Stream.<List<double[]>>generate(ArrayList::new).limit(count).toList();
    }
}
