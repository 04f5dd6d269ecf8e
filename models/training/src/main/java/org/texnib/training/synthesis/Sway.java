package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Moves and resizes the parts of a real expression, each as a whole. Otherwise the network knows every doubtful script
 * of the training set by its exact place, and learns nothing from it.
 */
final class Sway {
    /** The greatest deviation, in heights of the part's first symbol and in the logarithm of its size. */
    private static final double MOST = 0.13;

    private final List<Stroke> strokes;
    private final double amount;
    private final Dice dice;

    private Sway(Ink ink, Dice dice) {
        strokes = new ArrayList<>(ink.strokes());
        amount = dice.between(0, MOST);
        this.dice = dice;
    }

    static Sample of(Sample sample, Dice dice) {
        Sway sway = new Sway(sample.ink(), dice);
        for (Layout node : sample.truth().nodes()) {
            node.children().forEach((relation, part) -> {
                if (relation == Relation.RIGHT || relation == Relation.SUB || relation == Relation.SUP) {
                    sway.move(part, relation == Relation.RIGHT ? 0.35 : 1);
                }
            });
        }
        return new Sample(sample.name(), new Ink(sway.strokes), sample.truth(), sample.alphabet());
    }

    /** The rest of a row is moved again at each symbol, so each of these moves is small. */
    private void move(Layout part, double share) {
        Box first = new Ink(strokes).select(part.strokes()).box();
        double unit = Math.min(first.height(), 2 * first.width());
        double scale = dice.factor(share * amount / 2);
        double x = first.left() + dice.normal(amount) * unit;
        double y = first.centreY() + dice.normal(share * amount) * unit;
        for (Layout node : part.nodes()) {
            for (int i : node.strokes()) {
                strokes.set(
                        i,
                        strokes.get(i)
                                .map(p -> new Point(
                                        x + (p.x() - first.left()) * scale, y + (p.y() - first.centreY()) * scale)));
            }
        }
    }
}
