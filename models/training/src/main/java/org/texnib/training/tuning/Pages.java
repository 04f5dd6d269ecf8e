package org.texnib.training.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.texnib.evaluation.measure.Match;
import org.texnib.recognition.layout.Layout;

/** Imitates pages of a book whose formulae come sorted: those of one page share rare symbols and runs of symbols. */
final class Pages {
    /** Formulae on a typical page. */
    private static final int PAGE = 14;

    private static final int SHORTEST_SEED = 12;
    private static final int LONGEST_RUN = 3;

    /** A page keeps to its symbols far more strictly than to its runs of them. */
    private static final double STRANGE_SYMBOL = 8;

    private record Formula(Layout layout, int length, Set<List<String>> runs) {}

    private Pages() {}

    /** No formula is on two pages. */
    static List<List<Layout>> imitated(List<Layout> book, int count, Random random) {
        List<Formula> left = new ArrayList<>(book.stream().map(Pages::formula).toList());
        Map<List<String>, Double> rarity = new HashMap<>();
        left.forEach(formula -> formula.runs.forEach(run -> rarity.merge(run, 1.0, Double::sum)));
        rarity.replaceAll((run, uses) -> Math.log(book.size() / uses));
        List<List<Layout>> pages = new ArrayList<>();
        while (pages.size() < count) {
            int seed = random.nextInt(left.size());
            if (left.get(seed).length >= SHORTEST_SEED) {
                List<Layout> page = grown(left.remove(seed), left, rarity);
                Collections.shuffle(page, random);
                pages.add(page);
            }
        }
        return pages;
    }

    /** Takes from those left, again and again, the formula that is most at home on the page so far. */
    private static List<Layout> grown(Formula seed, List<Formula> left, Map<List<String>, Double> rarity) {
        List<Layout> page = new ArrayList<>(List.of(seed.layout));
        Set<List<String>> known = new HashSet<>(seed.runs);
        while (page.size() < PAGE) {
            double[] kinship = left.stream()
                    .mapToDouble(other -> kinship(known, other, rarity))
                    .toArray();
            int nearest = 0;
            for (int i = 1; i < kinship.length; i++) {
                nearest = kinship[i] > kinship[nearest] ? i : nearest;
            }
            Formula next = left.remove(nearest);
            page.add(next.layout);
            known.addAll(next.runs);
        }
        return page;
    }

    private static Formula formula(Layout layout) {
        List<String> tokens = Match.tokens(layout);
        Set<List<String>> runs = new HashSet<>();
        for (int end = 1; end <= tokens.size(); end++) {
            for (int start = Math.max(0, end - LONGEST_RUN); start < end; start++) {
                runs.add(List.copyOf(tokens.subList(start, end)));
            }
        }
        return new Formula(layout, tokens.size(), runs);
    }

    private static double kinship(Set<List<String>> known, Formula other, Map<List<String>, Double> rarity) {
        double shared = 0;
        double strange = 0;
        for (List<String> run : other.runs) {
            if (known.contains(run)) {
                shared += rarity.get(run);
            } else {
                strange += rarity.get(run) * (run.size() == 1 ? STRANGE_SYMBOL : 1);
            }
        }
        return shared / Math.pow(1 + shared + strange, 0.8);
    }
}
