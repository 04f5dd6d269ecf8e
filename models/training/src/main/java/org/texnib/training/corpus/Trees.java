package org.texnib.training.corpus;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Operations on layout trees that preparing the data needs. */
public final class Trees {
    private Trees() {}

    /** Changes every node, children first. */
    public static Layout map(Layout node, UnaryOperator<Layout> change) {
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, map(child, change)));
        return change.apply(new Layout(node.symbol(), node.strokes(), children));
    }

    public static Layout renamed(Layout node, String symbol) {
        return new Layout(symbol, node.strokes(), node.children());
    }

    /** The strokes of all the tree's symbols, ascending. */
    public static List<Integer> strokes(Layout tree) {
        return tree.nodes().stream()
                .flatMap(n -> n.strokes().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public static boolean sharesNoStroke(Layout tree) {
        return tree.nodes().stream().mapToInt(n -> n.strokes().size()).sum()
                == strokes(tree).size();
    }

    /** The part of the sample that this tree covers, its strokes numbered anew. */
    public static Sample keepStrokesOf(Sample sample, Layout part) {
        List<Integer> kept = strokes(part);
        UnaryOperator<Layout> renumber = node -> new Layout(
                node.symbol(),
                node.strokes().stream()
                        .map(s -> Collections.binarySearch(kept, s))
                        .toList(),
                node.children());
        return new Sample(sample.name(), sample.ink().select(kept), map(part, renumber), sample.alphabet());
    }

    /** Equal for trees that differ only in their strokes. */
    public static String key(Layout tree) {
        StringBuilder key = new StringBuilder();
        for (Layout node : tree.nodes()) {
            key.append(node.symbol()).append(node.children().keySet());
        }
        return key.toString();
    }

    /** A fixed choice of about one key in so many. */
    public static boolean isOneIn(int many, String key) {
        CRC32 hash = new CRC32();
        hash.update(key.getBytes(StandardCharsets.UTF_8));
        return hash.getValue() % many == 0;
    }
}
