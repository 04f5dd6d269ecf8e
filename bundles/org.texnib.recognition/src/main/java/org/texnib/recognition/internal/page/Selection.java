package org.texnib.recognition.internal.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Some of the strokes, to be read by themselves. It translates between their own numbering and that of the whole ink.
 *
 * @param strokes ascending
 */
record Selection(List<Integer> strokes) {
    /** Every stroke that the correction names. */
    static List<Integer> named(Correction correction) {
        List<Integer> named = new ArrayList<>();
        if (correction instanceof Correction.Join join) {
            named.addAll(join.strokes());
        } else if (correction instanceof Correction.Label label) {
            named.addAll(label.strokes());
        } else if (correction instanceof Correction.Split split) {
            named.addAll(split.some());
            named.addAll(split.others());
        } else if (correction instanceof Correction.Relate relate) {
            named.addAll(relate.strokes());
        } else if (correction instanceof Correction.Attach attach) {
            named.addAll(attach.strokes());
            named.addAll(attach.parent());
        }
        return named;
    }

    /** The corrections that bear on these strokes, in their own numbering. */
    List<Correction> own(List<Correction> corrections) {
        return corrections.stream()
                .map(this::own)
                .filter(own -> own instanceof Correction.Split split
                        ? !split.some().isEmpty() && !split.others().isEmpty()
                        : !named(own).isEmpty())
                .toList();
    }

    /** A recognition of these strokes in the numbering of the whole ink. */
    Recognition inWhole(Recognition own) {
        if (strokes.get(strokes.size() - 1) == strokes.size() - 1) {
            return own;
        }
        return new Recognition(
                own.readings().stream()
                        .map(r -> new Reading(inWhole(r.layout()), r.logProb()))
                        .toList(),
                own.choices().stream()
                        .map(c -> new SymbolChoices(inWhole(c.strokes()), c.confidence(), c.symbols()))
                        .toList());
    }

    List<Integer> inWhole(List<Integer> indices) {
        return indices.size() == 1
                ? List.of(strokes.get(indices.get(0)))
                : indices.stream().map(strokes::get).toList();
    }

    private Correction own(Correction correction) {
        if (correction instanceof Correction.Label label) {
            return new Correction.Label(local(label.strokes()), label.symbol());
        } else if (correction instanceof Correction.Split split) {
            return new Correction.Split(local(split.some()), local(split.others()));
        } else if (correction instanceof Correction.Relate relate) {
            return new Correction.Relate(local(relate.strokes()), relate.relation());
        } else if (correction instanceof Correction.Attach attach) {
            List<Integer> child = local(attach.strokes());
            List<Integer> parent = local(attach.parent());
            return child.isEmpty() || parent.isEmpty()
                    ? new Correction.Join(child)
                    : new Correction.Attach(child, attach.relation(), parent);
        }
        return new Correction.Join(local(named(correction)));
    }

    private List<Integer> local(List<Integer> indices) {
        return indices.stream()
                .map(i -> Collections.binarySearch(strokes, i))
                .filter(i -> i >= 0)
                .toList();
    }

    /** Children before parents, and without recursion, since a row is as deep as it is long. */
    private Layout inWhole(Layout layout) {
        List<Layout> nodes = layout.nodes();
        Deque<Layout> finished = new ArrayDeque<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Layout node = nodes.get(i);
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            node.children().keySet().forEach(relation -> children.put(relation, finished.pop()));
            finished.push(new Layout(node.symbol(), inWhole(node.strokes()), children));
        }
        return finished.pop();
    }
}
