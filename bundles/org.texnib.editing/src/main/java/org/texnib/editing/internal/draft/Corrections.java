package org.texnib.editing.internal.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Keeps a list of corrections true while the ink under it changes. */
public final class Corrections {

    private Corrections() {}

    /** What it takes to be given the chosen reading in place of the best. */
    public static List<Correction> toward(Layout chosen, Layout best) {
        List<Correction> corrections = new ArrayList<>();
        Changes changes = new Changes(chosen, best);
        changes.symbols().stream()
                .filter(node -> !node.strokes().isEmpty())
                .forEach(node -> corrections.add(new Correction.Label(node.strokes(), node.symbol())));
        changes.links().stream()
                .filter(link -> !link.child().strokes().isEmpty())
                .forEach(link -> corrections.add(attach(link.child(), link.relation(), link.parent())));
        return corrections;
    }

    private static Correction attach(Layout symbol, Relation relation, Layout parent) {
        return parent.strokes().isEmpty()
                ? new Correction.Relate(symbol.strokes(), relation)
                : new Correction.Attach(symbol.strokes(), relation, parent.strokes());
    }

    /** Adds one, and drops those that it overrules, so that they cannot come back when it is erased. */
    static List<Correction> adding(List<Correction> corrections, Correction added) {
        return Stream.concat(corrections.stream().filter(old -> !overrules(added, old)), Stream.of(added))
                .toList();
    }

    /** The new numbers of those strokes that are left when these are erased. */
    static UnaryOperator<List<Integer>> without(Collection<Integer> erased) {
        return strokes -> strokes.stream()
                .filter(stroke -> !erased.contains(stroke))
                .map(stroke -> stroke
                        - (int) erased.stream().filter(gone -> gone < stroke).count())
                .toList();
    }

    /** Renumbers the strokes. What was said of a symbol goes when a part of it does. */
    static List<Correction> renumbered(List<Correction> corrections, UnaryOperator<List<Integer>> left) {
        return corrections.stream()
                .flatMap(correction -> renumbered(correction, left).stream())
                .toList();
    }

    /** What was said of a symbol goes when it is pulled apart, and so does what was said of strokes now parted. */
    static List<Correction> afterMoving(List<Correction> corrections, Collection<Integer> moved) {
        return corrections.stream()
                .filter(correction -> !parts(moved, strokesOf(correction)))
                .toList();
    }

    /** Drops the relations of symbols that these strokes part from their parents, by moving or by going. */
    static List<Correction> afterParting(List<Correction> corrections, Collection<Integer> strokes, Layout reading) {
        return corrections.stream()
                .filter(correction -> !(correction instanceof Correction.Relate relate)
                        || Link.to(relate.strokes(), reading)
                                .filter(link ->
                                        parts(strokes, both(link.parent().strokes(), relate.strokes())))
                                .isEmpty())
                .toList();
    }

    private static Optional<Correction> renumbered(Correction correction, UnaryOperator<List<Integer>> left) {
        if (correction instanceof Correction.Split split) {
            List<Integer> some = left.apply(split.some());
            List<Integer> others = left.apply(split.others());
            return some.isEmpty() || others.isEmpty() && !split.others().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Correction.Split(some, others));
        }
        List<Integer> strokes = left.apply(strokesOf(correction));
        if (strokes.size() < strokesOf(correction).size()) {
            return Optional.empty();
        }
        if (correction instanceof Correction.Attach attach) {
            return Optional.of(new Correction.Attach(
                    left.apply(attach.strokes()), attach.relation(), left.apply(attach.parent())));
        }
        if (correction instanceof Correction.Label label) {
            return Optional.of(new Correction.Label(strokes, label.symbol()));
        }
        if (correction instanceof Correction.Relate relate) {
            return Optional.of(new Correction.Relate(strokes, relate.relation()));
        }
        return Optional.of(new Correction.Join(strokes));
    }

    private static boolean overrules(Correction added, Correction old) {
        if (added instanceof Correction.Split split) {
            return symbolsOf(old).stream().anyMatch(symbol -> cuts(split, symbol));
        }
        if (old instanceof Correction.Split split) {
            return symbolsOf(added).stream().anyMatch(symbol -> cuts(split, symbol));
        }
        boolean regroups = symbolsOf(added).stream()
                .anyMatch(symbol -> symbolsOf(old).stream()
                        .anyMatch(other -> !same(symbol, other) && !Collections.disjoint(symbol, other)));
        boolean sameQuestion = added.getClass() == old.getClass() || places(added) && places(old);
        boolean samePlace = added instanceof Correction.Attach now
                && old instanceof Correction.Attach then
                && now.relation() == then.relation()
                && same(now.parent(), then.parent());
        return regroups
                || samePlace
                || sameQuestion && same(symbolsOf(added).get(0), symbolsOf(old).get(0));
    }

    private static boolean places(Correction correction) {
        return correction instanceof Correction.Relate || correction instanceof Correction.Attach;
    }

    static boolean same(List<Integer> some, List<Integer> others) {
        return Set.copyOf(some).equals(Set.copyOf(others));
    }

    private static boolean cuts(Correction.Split split, List<Integer> symbol) {
        return !Collections.disjoint(split.some(), symbol) && !Collections.disjoint(split.others(), symbol);
    }

    /** Whether these are some of the strokes, but not all. */
    private static boolean parts(Collection<Integer> these, List<Integer> strokes) {
        return !Collections.disjoint(these, strokes) && !these.containsAll(strokes);
    }

    /** Every stroke that the correction speaks of. */
    static List<Integer> strokesOf(Correction correction) {
        return correction instanceof Correction.Split split
                ? both(split.some(), split.others())
                : symbolsOf(correction).stream().flatMap(List::stream).toList();
    }

    /** The groups of strokes that the correction holds to be one symbol each; the one that it is about comes first. */
    private static List<List<Integer>> symbolsOf(Correction correction) {
        if (correction instanceof Correction.Attach attach) {
            return List.of(attach.strokes(), attach.parent());
        }
        if (correction instanceof Correction.Label label) {
            return List.of(label.strokes());
        }
        if (correction instanceof Correction.Relate relate) {
            return List.of(relate.strokes());
        }
        return correction instanceof Correction.Join join ? List.of(join.strokes()) : List.of();
    }

    private static List<Integer> both(List<Integer> some, List<Integer> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }
}
