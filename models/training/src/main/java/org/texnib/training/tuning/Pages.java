package org.texnib.training.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.texnib.evaluation.measure.Match;
import org.texnib.recognition.layout.Layout;

/** Imitates pages of a book whose formulae come sorted: those of one page share rare symbols and pairs of symbols. */
final class Pages {
    /** Formulae on a typical page. */
    private static final int PAGE = 14;

    /** A page is drawn from this many kin of its first formula. The very nearest would be too much alike. */
    private static final int KIN = 40;

    private static final int SHORTEST_SEED = 12;

    private record Formula(Layout layout, int length, Set<String> marks) {}

    private Pages() {}

    /** No formula is on two pages. */
    static List<List<Layout>> imitated(List<Layout> book, int count, Random random) {
        List<Formula> left = new ArrayList<>(book.stream().map(Pages::formula).toList());
        Map<String, Double> rarity = new HashMap<>();
        left.forEach(formula -> formula.marks.forEach(mark -> rarity.merge(mark, 1.0, Double::sum)));
        rarity.replaceAll((mark, uses) -> Math.log(book.size() / uses));
        List<List<Layout>> pages = new ArrayList<>();
        while (pages.size() < count) {
            List<Formula> seeds = left.stream()
                    .filter(formula -> formula.length >= SHORTEST_SEED)
                    .toList();
            Formula seed = seeds.get(random.nextInt(seeds.size()));
            Map<Formula, Double> kinship = new IdentityHashMap<>();
            left.forEach(other -> kinship.put(other, kinship(seed, other, rarity)));
            left.sort(Comparator.comparingDouble(other -> -kinship.get(other)));
            Collections.shuffle(left.subList(0, KIN), random);
            pages.add(left.subList(0, PAGE).stream().map(Formula::layout).toList());
            left.subList(0, PAGE).clear();
        }
        return pages;
    }

    private static Formula formula(Layout layout) {
        List<String> tokens = Match.tokens(layout);
        Set<String> marks = new HashSet<>(tokens);
        for (int i = 1; i < tokens.size(); i++) {
            marks.add(tokens.get(i - 1) + " " + tokens.get(i));
        }
        return new Formula(layout, tokens.size(), marks);
    }

    /** The cosine with the seed, but for the seed's own length. */
    private static double kinship(Formula seed, Formula other, Map<String, Double> rarity) {
        double shared = 0;
        double own = 1e-9;
        for (String mark : other.marks) {
            own += rarity.get(mark);
            shared += seed.marks.contains(mark) ? rarity.get(mark) : 0;
        }
        return shared / Math.sqrt(own);
    }
}
