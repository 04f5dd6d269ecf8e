package org.texnib.training.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Formulae;

/** Formulae to try in their own place in a book. */
final class Passages {
    private static final int FROM_EACH_BOOK = 10;

    /** About as many as a long paper has. */
    private static final int LENGTH = 2000;

    private static final int NEARBY = 40;
    private static final int FEWEST_SYMBOLS = 4;
    private static final int MOST_SYMBOLS = 30;

    /**
     * Formulae that were taken out of a passage.
     *
     * @param rest the passage without any copy of them
     */
    record Passage(List<Layout> rest, List<Taken> taken) {}

    /** A formula, and what is left of the formulae just before it. */
    record Taken(Layout formula, List<Layout> before) {}

    private Passages() {}

    static List<Passage> of(Path data, int formulaeEach, Random random) throws IOException {
        return Formulae.passages(data, FROM_EACH_BOOK, LENGTH).stream()
                .map(passage -> without(passage, formulaeEach, random))
                .toList();
    }

    static Passage without(List<Layout> passage, int count, Random random) {
        List<Layout> fit = new ArrayList<>(passage.stream()
                .filter(formula -> formula.nodes().size() >= FEWEST_SYMBOLS
                        && formula.nodes().size() <= MOST_SYMBOLS
                        && formula.nodes().stream()
                                .noneMatch(node -> Atom.of(node.symbol()).isWord()))
                .distinct()
                .toList());
        Collections.shuffle(fit, random);
        List<Layout> chosen = fit.subList(0, Math.min(count, fit.size()));
        Set<Layout> gone = new HashSet<>(chosen);
        Predicate<Layout> stays = formula -> !gone.contains(formula);
        List<Taken> taken = new ArrayList<>();
        for (Layout formula : chosen) {
            int place = passage.indexOf(formula);
            taken.add(new Taken(
                    formula,
                    passage.subList(Math.max(0, place - NEARBY), place).stream()
                            .filter(stays)
                            .toList()));
        }
        return new Passage(passage.stream().filter(stays).toList(), taken);
    }
}
