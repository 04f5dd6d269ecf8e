package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.List;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Relation;

/**
 * Section III-B and Figure 3: the level of a stripe against that of its base. The paper compares their centres and gives
 * no thresholds, so a regression is fitted to the same measurements.
 */
public final class Levels {
    /** The outcomes of the regression, in its order. */
    public static final List<Relation> OUTCOMES = List.of(Relation.RIGHT, Relation.SUP, Relation.SUB);

    private static final int MEASURES = 10;
    private static final double FURTHEST = 3;

    /** Says whether a stripe is on the base's level ({@code RIGHT}), higher ({@code SUP}) or lower ({@code SUB}). */
    @FunctionalInterface
    public interface Judge {
        Relation level(Question question);
    }

    /** The next stripe to the right of a base, and the base's scripts so far. */
    public record Question(Stripe base, List<Stripe> above, List<Stripe> below, Stripe next) {
        public Regression.Evidence evidence() {
            double[] numbers = new double[4 * MEASURES];
            boolean first = above.isEmpty() && below.isEmpty();
            String stage = (above.isEmpty() ? "-" : "^") + (below.isEmpty() ? "-" : "_");
            measure(base, numbers, first ? 0 : MEASURES);
            List<String> facts = new ArrayList<>(List.of(
                    stage,
                    "base " + base.standing().head().symbol(),
                    "base " + role(base) + stage,
                    "next " + next.standing().head().symbol(),
                    "next " + role(next) + stage,
                    role(base) + " then " + role(next) + (first ? " first" : " later")));
            describe(above, "^", numbers, 2 * MEASURES, facts);
            describe(below, "_", numbers, 3 * MEASURES, facts);
            return new Regression.Evidence(numbers, facts);
        }

        private void describe(List<Stripe> script, String name, double[] numbers, int at, List<String> facts) {
            if (!script.isEmpty()) {
                Stripe last = script.get(script.size() - 1);
                measure(last, numbers, at);
                facts.add(name + role(last));
                if (script.stream().filter(s -> role(s) == Role.OPEN).count()
                        > script.stream().filter(s -> role(s) == Role.CLOSE).count()) {
                    facts.add(name + "unclosed");
                }
            }
        }

        private void measure(Stripe from, double[] numbers, int at) {
            Box a = from.standing().head().box();
            Box b = next.standing().head().box();
            double scale = (from.body() + next.body() + Stripe.BODY) / 3;
            double drop = (next.centre() - from.centre()) / scale;
            double[] measures = {
                drop,
                Math.abs(drop),
                StrictMath.log(next.body() / from.body()),
                (b.top() - a.top()) / scale,
                (b.bottom() - a.bottom()) / scale,
                (b.top() - from.centre()) / scale,
                (b.bottom() - from.centre()) / scale,
                2 * (b.centreY() - a.centreY()) / Math.max(a.height(), Stripe.BODY),
                next.box().left() - from.box().right(),
                Rule.logSize(next.box().side())
            };
            for (int i = 0; i < MEASURES; i++) {
                numbers[at + i] = Math.max(-FURTHEST, Math.min(FURTHEST, measures[i]));
            }
        }

        private static Role role(Stripe stripe) {
            return stripe.standing().head().role();
        }
    }

    private Levels() {}

    /** The judge that takes the regression's likeliest outcome. */
    public static Judge by(Regression regression) {
        return question -> {
            double[] logits = regression.logits(question.evidence());
            int best = logits[1] > logits[2] ? 1 : 2;
            return OUTCOMES.get(logits[best] > 0 ? best : 0);
        };
    }
}
