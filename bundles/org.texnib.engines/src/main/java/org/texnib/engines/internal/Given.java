package org.texnib.engines.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;

/** What corrections say about symbols: which strokes are one, and which it is. What they say of relations is dropped. */
public final class Given {
    private final Map<List<Integer>, Optional<String>> symbols = new LinkedHashMap<>();
    private final List<Correction.Split> splits = new ArrayList<>();
    private final int strokes;

    /** Of two corrections that contradict each other, the later holds. */
    public Given(List<Correction> corrections, int strokes) {
        this.strokes = strokes;
        for (Correction correction : corrections) {
            if (correction instanceof Correction.Label label) {
                add(
                        label.strokes(),
                        Optional.of(Written.classOf(Symbols.standard().canonical(label.symbol()))));
            } else if (correction instanceof Correction.Join join) {
                add(join.strokes(), Optional.empty());
            } else if (correction instanceof Correction.Relate relate) {
                add(relate.strokes(), Optional.empty());
            } else if (correction instanceof Correction.Attach attach) {
                add(attach.strokes(), Optional.empty());
            } else if (correction instanceof Correction.Split split) {
                splits.add(split);
                symbols.keySet().removeIf(group -> separates(split, group));
            }
        }
    }

    /** The strokes that are in no given symbol, in the order of writing. */
    public List<Integer> free() {
        Set<Integer> taken = new HashSet<>();
        symbols.keySet().forEach(taken::addAll);
        return IntStream.range(0, strokes)
                .boxed()
                .filter(stroke -> !taken.contains(stroke))
                .toList();
    }

    /** Whether these free strokes may be one symbol. */
    public boolean allows(List<Integer> group) {
        return splits.stream().noneMatch(split -> separates(split, group));
    }

    /** The groups that were found among the free strokes and the given ones, in the order of writing. */
    public List<List<Integer>> with(List<List<Integer>> found) {
        return Stream.concat(found.stream(), symbols.keySet().stream())
                .sorted(Comparator.comparing(group -> group.get(0)))
                .toList();
    }

    public Optional<String> label(List<Integer> group) {
        return symbols.getOrDefault(group, Optional.empty());
    }

    private void add(List<Integer> indices, Optional<String> label) {
        indices.forEach(index -> Objects.checkIndex(index, strokes));
        List<Integer> group = List.copyOf(new TreeSet<>(indices));
        if (!group.isEmpty()) {
            Optional<String> kept = label.or(() -> label(group));
            symbols.keySet().removeIf(other -> !Collections.disjoint(other, group));
            symbols.put(group, kept);
        }
    }

    private static boolean separates(Correction.Split split, List<Integer> group) {
        return !Collections.disjoint(split.some(), group) && !Collections.disjoint(split.others(), group);
    }
}
