package org.texnib.recognition.teaching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * A layout as a field for each node, in reading order: its link, its strokes and its symbol. The fields of {@code x^2}
 * may be {@code root 0,1 x} and {@code sup:0 2 2}, where {@code sup:0} says that it is the superscript of node 0.
 */
final class LayoutText {
    private static final String ROOT = "root";
    private static final String NO_STROKES = "-";
    private static final Pattern NODE =
            Pattern.compile("(?:root|([a-z_]+):(\\d{1,9})) (-|[\\d,]+) (.+)", Pattern.DOTALL);

    private LayoutText() {}

    static List<String> write(Layout layout) {
        List<String> fields = new ArrayList<>();
        // The links of the nodes to come, in the order in which Layout.nodes() reaches them.
        Deque<String> links = new ArrayDeque<>(List.of(ROOT));
        for (Layout node : layout.nodes()) {
            String link = links.pop();
            List<Relation> relations = new ArrayList<>(node.children().keySet());
            Collections.reverse(relations);
            relations.forEach(relation -> links.push(name(relation) + ":" + fields.size()));
            String strokes = node.strokes().stream().map(String::valueOf).collect(Collectors.joining(","));
            fields.add(link + " " + (strokes.isEmpty() ? NO_STROKES : strokes) + " " + node.symbol());
        }
        return fields;
    }

    /**
     * The layout of such fields.
     *
     * @throws IllegalArgumentException naming the first that is no node of a tree
     */
    static Layout read(List<String> fields) {
        List<Map<Relation, Layout>> children = new ArrayList<>();
        fields.forEach(field -> children.add(new EnumMap<>(Relation.class)));
        for (int i = fields.size() - 1; i >= 0; i--) {
            Matcher parts = NODE.matcher(fields.get(i));
            if (!parts.matches() || (parts.group(1) == null) != (i == 0)) {
                throw refusal(i, "is not a link, strokes and a symbol");
            }
            Layout node = new Layout(parts.group(4), strokes(parts.group(3), i), children.get(i));
            if (i == 0) {
                return node;
            }
            int parent = Integer.parseInt(parts.group(2));
            if (parent >= i || children.get(parent).putIfAbsent(relation(parts.group(1), i), node) != null) {
                throw refusal(i, "has no place of its own under an earlier symbol");
            }
        }
        throw new IllegalArgumentException("the formula has no symbols");
    }

    private static List<Integer> strokes(String text, int node) {
        try {
            return NO_STROKES.equals(text)
                    ? List.of()
                    : Arrays.stream(text.split(",", -1)).map(Integer::valueOf).toList();
        } catch (NumberFormatException e) {
            throw refusal(node, "has strokes that are not whole numbers");
        }
    }

    private static Relation relation(String name, int node) {
        return Arrays.stream(Relation.values())
                .filter(relation -> name(relation).equals(name))
                .findFirst()
                .orElseThrow(() -> refusal(node, "has an unknown relation"));
    }

    private static String name(Relation relation) {
        return relation.name().toLowerCase(Locale.ROOT);
    }

    private static IllegalArgumentException refusal(int node, String cause) {
        return new IllegalArgumentException("symbol " + node + " of the formula " + cause);
    }
}
