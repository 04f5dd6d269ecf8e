package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.texnib.evaluation.graph.Placement;
import org.texnib.evaluation.truth.Alphabet;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.internal.corrections.Placing;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * A user who knows what they wrote and has only the panel's choices. They pick a reading if one of those shown is
 * right. Otherwise they mend the first fault that they see in the best one, without knowing what that will do.
 */
public final class SimulatedUser {
    /** What the panel offers: the same line, a script, above, below, inside a root. */
    private static final Set<Relation> OFFERED =
            EnumSet.of(Relation.RIGHT, Relation.SUB, Relation.SUP, Relation.ABOVE, Relation.BELOW, Relation.INSIDE);

    private final Recognizer recognizer;
    private final Hints hints;

    /** A user at a panel that reads with these hints. */
    public SimulatedUser(Recognizer recognizer, Hints hints) {
        this.recognizer = recognizer;
        this.hints = hints;
    }

    /** How many actions make the formula right, if so many do. Without a truth that has strokes they can only pick. */
    public OptionalInt actions(Trial first, int most) {
        List<Correction> made = new ArrayList<>();
        Trial trial = first;
        while (!trial.isRight()) {
            if (made.size() == most) {
                return OptionalInt.empty();
            }
            if (trial.rank() > 0) {
                return OptionalInt.of(made.size() + 1);
            }
            Optional<Correction> next = trial.answer().stream()
                    .flatMap(answer -> faults(first.sample(), answer).stream())
                    .filter(correction -> !made.contains(correction))
                    .findFirst();
            if (next.isEmpty()) {
                return OptionalInt.empty();
            }
            made.add(next.get());
            trial = Trial.run(recognizer, hints.withCorrections(made), first.sample());
        }
        return OptionalInt.of(made.size());
    }

    /** What would mend each visible fault: those of grouping, then of names, then of place, each in reading order. */
    static List<Correction> faults(Sample sample, Layout answer) {
        if (!sample.isSegmented()) {
            return List.of();
        }
        List<Placement> wanted = Placement.of(sample.truth());
        List<Placement> seen = Placement.of(answer);
        List<Correction> groups = new ArrayList<>();
        List<Correction> names = new ArrayList<>();
        List<Correction> places = new ArrayList<>();
        for (Placement truth : wanted) {
            List<Placement> touched = seen.stream()
                    .filter(symbol -> !Collections.disjoint(symbol.strokes(), truth.strokes()))
                    .toList();
            if (touched.size() != 1 || !touched.get(0).strokes().equals(truth.strokes())) {
                groups.add(regroup(truth.strokes(), touched));
                continue;
            }
            Placement read = touched.get(0);
            if (!name(truth, sample.alphabet()).equals(name(read, sample.alphabet()))) {
                names.add(new Correction.Label(truth.strokes(), truth.symbol()));
            }
            boolean misplaced = truth.relation() != read.relation()
                    || Collections.disjoint(parentStrokes(truth, wanted), parentStrokes(read, seen));
            Relation choice = choice(parts(truth, wanted), parts(read, seen), truth.relation());
            if (misplaced && truth.parent() >= 0 && OFFERED.contains(choice)) {
                places.add(Placing.of(truth.strokes(), choice, answer));
            }
        }
        groups.addAll(names);
        groups.addAll(places);
        return groups;
    }

    /** Of the n of x^{2n}, when it has dropped to the baseline, a user says "superscript" and not "same line". */
    private static Relation choice(List<Relation> wantedParts, List<Relation> seenParts, Relation wanted) {
        boolean fellOut = wanted == Relation.RIGHT && wantedParts.size() > seenParts.size();
        return fellOut ? wantedParts.get(0) : wanted;
    }

    /** The scripts and other parts that hold a symbol, the innermost first. */
    private static List<Relation> parts(Placement symbol, List<Placement> all) {
        return Stream.iterate(symbol, inner -> inner.parent() >= 0, inner -> all.get(inner.parent()))
                .map(Placement::relation)
                .filter(relation -> relation != Relation.RIGHT)
                .toList();
    }

    private static Correction regroup(List<Integer> strokes, List<Placement> touched) {
        if (touched.size() == 1 && touched.get(0).strokes().containsAll(strokes)) {
            List<Integer> rest = new ArrayList<>(touched.get(0).strokes());
            rest.removeAll(strokes);
            return new Correction.Split(strokes, rest);
        }
        return new Correction.Join(strokes);
    }

    private static String name(Placement placement, Alphabet alphabet) {
        return Canonical.name(alphabet.classOf(placement.symbol()));
    }

    private static List<Integer> parentStrokes(Placement placement, List<Placement> all) {
        return placement.parent() < 0 ? List.of() : all.get(placement.parent()).strokes();
    }
}
