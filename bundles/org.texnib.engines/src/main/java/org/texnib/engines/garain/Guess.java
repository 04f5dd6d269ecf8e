package org.texnib.engines.garain;

import java.util.List;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Box;

/**
 * Strokes that were grouped, and the symbols that they may be.
 *
 * @param choices one or more, the best first
 */
record Guess(List<Integer> strokes, Box box, List<Fusion.Choice> choices) {
    Written as(int choice) {
        return new Written(choices.get(choice).symbol(), strokes, box);
    }

    /** How much worse than the best that choice is, in nats. */
    double cost(int choice) {
        return choices.get(0).score() - choices.get(choice).score();
    }

    /** The choices, with the share of belief that one of them has. */
    SymbolChoices offered(int choice) {
        double total = 0;
        for (int i = 0; i < choices.size(); i++) {
            total += StrictMath.exp(-cost(i));
        }
        return new SymbolChoices(
                strokes,
                StrictMath.exp(-cost(choice)) / total,
                choices.stream().map(Fusion.Choice::symbol).toList());
    }
}
