package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.engines.internal.Given;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;

/**
 * Section III-B: the finite automaton that spots function words among symbols as they are written. It is fed the
 * alternatives too, so a "1" followed by "o" and "g" is still a logarithm.
 */
final class FunctionWords {
    /** In nats: what the letters of a word may cost, for each letter after the first. */
    private static final double ALLOWANCE = 2;

    /** In symbols. */
    private static final double WIDEST_GAP = 1;

    private static final State START = automaton();

    private static final class State {
        private final Map<String, State> next = new HashMap<>();
        private Optional<String> accepts = Optional.empty();
    }

    private record Walk(State state, double cost) {}

    private record Word(String symbol, int end) {}

    private FunctionWords() {}

    /** The guesses, in the order of writing, with the letters of each word made one symbol. */
    static List<Guess> spot(List<Guess> guesses, Given given) {
        List<Guess> result = new ArrayList<>();
        int start = 0;
        while (start < guesses.size()) {
            Optional<Word> word = longest(guesses, start, given);
            List<Guess> letters = guesses.subList(start, word.map(Word::end).orElse(start + 1));
            result.add(word.map(found -> new Guess(
                            strokesOf(letters),
                            letters.stream().map(Guess::box).reduce(Box::union).orElseThrow(),
                            List.of(new Fusion.Choice(found.symbol, 0))))
                    .orElse(letters.get(0)));
            start += letters.size();
        }
        return result;
    }

    private static Optional<Word> longest(List<Guess> guesses, int start, Given given) {
        Optional<Word> word = Optional.empty();
        List<Walk> walks = List.of(new Walk(START, 0));
        for (int at = start; at < guesses.size() && !walks.isEmpty(); at++) {
            Guess guess = guesses.get(at);
            boolean corrected = given.label(guess.strokes()).isPresent()
                    || !given.allows(strokesOf(guesses.subList(start, at + 1)));
            if (corrected || at > start && !follows(guesses.get(at - 1).box(), guess.box())) {
                break;
            }
            walks = step(walks, guess);
            double cheapest = ALLOWANCE * (at - start);
            for (Walk walk : walks) {
                if (walk.state.accepts.isPresent() && walk.cost <= cheapest) {
                    cheapest = walk.cost;
                    word = Optional.of(new Word(walk.state.accepts.get(), at + 1));
                }
            }
        }
        return word;
    }

    private static List<Walk> step(List<Walk> walks, Guess guess) {
        List<Walk> longer = new ArrayList<>();
        for (Walk walk : walks) {
            for (int i = 0; i < guess.choices().size(); i++) {
                State state = walk.state.next.get(guess.choices().get(i).symbol());
                if (state != null) {
                    longer.add(new Walk(state, walk.cost + guess.cost(i)));
                }
            }
        }
        return longer;
    }

    /** Whether the second letter is next on the same line. */
    private static boolean follows(Box first, Box second) {
        double shared = Math.min(first.bottom(), second.bottom()) - Math.max(first.top(), second.top());
        return second.centreX() > first.centreX()
                && second.left() - first.right() < WIDEST_GAP
                && shared > 0.55 * Math.min(first.height(), second.height());
    }

    private static List<Integer> strokesOf(List<Guess> letters) {
        return letters.stream()
                .flatMap(letter -> letter.strokes().stream())
                .sorted()
                .toList();
    }

    private static State automaton() {
        State start = new State();
        for (Symbol symbol : Symbols.standard().all()) {
            if (symbol.role() == Role.FUNCTION) {
                State state = start;
                for (String letter : symbol.latex().substring(1).split("")) {
                    state = state.next.computeIfAbsent(letter, unseen -> new State());
                }
                state.accepts = Optional.of(symbol.latex());
            }
        }
        return start;
    }
}
