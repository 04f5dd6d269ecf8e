package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.layout.Layout;

/**
 * Section III-B, compilation: a string that is not valid is tried again with the classifiers' alternatives. If none makes
 * it valid, the best choices stand.
 */
final class Retries {
    /** In nats: what one alternative may cost. */
    private static final double DEAREST = 5;

    /** Symbols that may be laid out again in all, which bounds the work. */
    private static final int BUDGET = 4000;

    /** The symbols with one choice for each. */
    record Attempt(List<Integer> chosen, double cost, Layout layout, int faults) {}

    private record Change(int guess, int choice, double cost) {}

    private final List<Guess> guesses;
    private final Structure structure;
    private final List<Change> changes = new ArrayList<>();
    private int budget = BUDGET;

    Retries(List<Guess> guesses, Structure structure) {
        this.guesses = guesses;
        this.structure = structure;
        for (int i = 0; i < guesses.size(); i++) {
            Guess guess = guesses.get(i);
            for (int choice = 0; choice < guess.choices().size() && guess.cost(choice) < DEAREST; choice++) {
                changes.add(new Change(i, choice, guess.cost(choice)));
            }
        }
        changes.sort(Comparator.comparingDouble(Change::cost));
    }

    /** The answer, and then up to so many in all that differ from it in one symbol and are no less valid. */
    List<Attempt> best(int count) {
        Attempt first = attempt(Collections.nCopies(guesses.size(), 0));
        Attempt mended = first;
        while (mended.faults > 0) {
            List<Attempt> better = near(mended, mended.faults - 1, 1);
            if (better.isEmpty()) {
                break;
            }
            mended = better.get(0);
        }
        Attempt answer = mended.faults == 0 ? mended : first;
        List<Attempt> attempts = new ArrayList<>(List.of(answer));
        attempts.addAll(near(answer, answer.faults, count - 1));
        return attempts;
    }

    /** The cheapest changes of one symbol that leave at most so many faults. */
    private List<Attempt> near(Attempt from, int mostFaults, int count) {
        List<Attempt> found = new ArrayList<>();
        for (Change change : changes) {
            if (found.size() < count && budget > 0 && from.chosen.get(change.guess) < change.choice) {
                List<Integer> chosen = new ArrayList<>(from.chosen);
                chosen.set(change.guess, change.choice);
                Optional.of(attempt(chosen))
                        .filter(tried -> tried.faults <= mostFaults)
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private Attempt attempt(List<Integer> chosen) {
        budget -= guesses.size();
        List<Written> symbols = new ArrayList<>();
        double cost = 0;
        for (int i = 0; i < guesses.size(); i++) {
            symbols.add(guesses.get(i).as(chosen.get(i)));
            cost += guesses.get(i).cost(chosen.get(i));
        }
        Layout layout = structure.of(symbols);
        return new Attempt(chosen, cost, layout, Syntax.faults(layout));
    }
}
