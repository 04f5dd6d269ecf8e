package org.texnib.editing.internal.correction;

import java.util.List;
import java.util.Optional;
import org.texnib.editing.internal.draft.Link;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Finds the symbols that are read like one symbol and drawn like it, and so are likely to share its fault. */
final class LookAlikes {
    /**
     * The least cosine of two symbols' features. In CROHME's training set, with the sizes, it passes 69% of the pairs of
     * one letter or digit in an expression, and 12% of the pairs of two that the classifier could confuse.
     */
    private static final double LIKENESS = 0.7;

    /** Of two symbols at one level. Letters that differ only in case differ by more. */
    private static final double SIZE_RATIO = 1.6;

    /** How far two symbols' places beside their parents may differ, in heights of the parent. */
    private static final double OFFSET = 0.3;

    private LookAlikes() {}

    /** Those that the user has named are left alone. */
    static List<Layout> of(Sheet sheet, Layout symbol) {
        Ink ink = sheet.draft().ink();
        Appearance own = SymbolClassifier.standard().look(ink.select(symbol.strokes()));
        double side = ink.select(symbol.strokes()).box().side();
        return sheet.symbols().stream()
                .filter(other -> other.symbol().equals(symbol.symbol())
                        && !other.strokes().equals(symbol.strokes()))
                .filter(other -> !sheet.draft().names(other.strokes()))
                .filter(other -> {
                    Ink drawn = ink.select(other.strokes());
                    double otherSide = drawn.box().side();
                    return Math.max(side, otherSide) <= SIZE_RATIO * Math.min(side, otherSide)
                            && own.likeness(SymbolClassifier.standard().look(drawn)) >= LIKENESS;
                })
                .toList();
    }

    /** Whether both hang in the same way from parents of one name, and stand alike beside them. */
    static boolean standAlike(Layout reading, Ink ink, Layout symbol, Layout other) {
        Optional<Link> one = Link.to(symbol.strokes(), reading)
                .filter(link -> !link.parent().strokes().isEmpty());
        Optional<Link> two = Link.to(other.strokes(), reading)
                .filter(link -> !link.parent().strokes().isEmpty());
        return one.isPresent()
                && two.isPresent()
                && one.get().relation() == two.get().relation()
                && one.get().parent().symbol().equals(two.get().parent().symbol())
                && (one.get().relation() == Relation.BELOW
                        || Math.abs(drop(ink, one.get()) - drop(ink, two.get())) <= OFFSET);
    }

    private static double drop(Ink ink, Link link) {
        Box parent = ink.select(link.parent().strokes()).box();
        Box child = ink.select(link.child().strokes()).box();
        return (child.centreY() - parent.centreY()) / Math.max(parent.height(), child.height());
    }
}
