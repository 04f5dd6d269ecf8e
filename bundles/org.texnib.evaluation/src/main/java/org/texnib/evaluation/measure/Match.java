package org.texnib.evaluation.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.evaluation.truth.Alphabet;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Compares layout trees, whatever their strokes and spelling. Given a {@link Sample}, it overlooks what the
 * sample's {@link Alphabet} does not tell apart; given two layouts, it overlooks nothing more.
 */
public final class Match {
    private Match() {}

    public static boolean same(Layout truth, Layout answer) {
        return tokens(truth).equals(tokens(answer));
    }

    public static boolean same(Sample sample, Layout answer) {
        return tokens(sample.truth(), sample.alphabet()).equals(tokens(answer, sample.alphabet()));
    }

    /** The edit distance between the tokens. */
    public static int tokenErrors(Layout truth, Layout answer) {
        return Edit.distance(tokens(truth), tokens(answer));
    }

    /** The edit distance between the tokens. */
    public static int tokenErrors(Sample sample, Layout answer) {
        return Edit.distance(tokens(sample.truth(), sample.alphabet()), tokens(answer, sample.alphabet()));
    }

    /** The LaTeX tokens of the canonical form, in MathWriting's normalised style. Unequal forms have unequal tokens. */
    public static List<String> tokens(Layout layout) {
        return NormalTokens.of(Canonical.of(layout));
    }

    /** The tokens, with each symbol replaced by its class. */
    public static List<String> tokens(Layout layout, Alphabet alphabet) {
        return tokens(alphabet == Alphabet.FULL ? layout : classes(layout, alphabet));
    }

    /** Children before parents, and without recursion, since a row is as deep as it is long. */
    private static Layout classes(Layout layout, Alphabet alphabet) {
        List<Layout> nodes = layout.nodes();
        List<Layout> finished = new ArrayList<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            for (Relation relation : nodes.get(i).children().keySet()) {
                children.put(relation, finished.remove(finished.size() - 1));
            }
            finished.add(new Layout(alphabet.classOf(nodes.get(i).symbol()), List.of(), children));
        }
        return finished.get(0);
    }
}
