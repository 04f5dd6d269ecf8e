package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.texnib.engines.alvaro.Classes;
import org.texnib.engines.alvaro.SymbolSize;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.layout.Layout;

/** One symbol of an expression, with its class and the size of that expression's symbols. */
record WrittenSymbol(String label, Ink ink, SymbolSize size) {
    private static final double SLANT = 0.12;
    private static final double TILT = 0.06;
    private static final double STRETCH = 0.1;

    /** Those that have few enough strokes to be a hypothesis. */
    static List<WrittenSymbol> in(List<Sample> samples) {
        List<WrittenSymbol> symbols = new ArrayList<>();
        for (Sample sample : samples) {
            SymbolSize size = SymbolSize.of(sample.ink());
            for (Layout node : sample.truth().nodes()) {
                if (node.strokes().size() <= Classes.MOST_STROKES) {
                    symbols.add(new WrittenSymbol(
                            Classes.of(node.symbol()), sample.ink().select(node.strokes()), size));
                }
            }
        }
        return symbols;
    }

    /** The ink as a slightly different hand would write it. */
    Ink distorted(Random random) {
        double wide = StrictMath.exp(STRETCH * random.nextGaussian());
        double tall = StrictMath.exp(STRETCH * random.nextGaussian());
        double slant = SLANT * random.nextGaussian();
        double tilt = TILT * random.nextGaussian();
        return ink.map(p -> new Point(wide * (p.x() + slant * p.y()), tall * (p.y() + tilt * p.x())));
    }
}
