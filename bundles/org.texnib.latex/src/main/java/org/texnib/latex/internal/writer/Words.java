package org.texnib.latex.internal.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Relation;

/**
 * Finds function names in runs of letters. A run is split only if little else is in it, so {@code 2abcosC} has a
 * cosine while {@code large} has no {@code \arg}.
 */
final class Words {
    /** Names that are written among their factors and arguments. */
    private static final Set<String> AMONG_FACTORS =
            Vocabulary.words("arccos arcsin arctan cos cosh cot coth csc exp lim ln log sec sin sinh tan tanh");

    /** Names of two letters, each with what its argument usually starts with. */
    private static final Map<String, String> SHORT_OPERATORS =
            Map.of("tr", "[A-Z(]", "Tr", "[A-Z(\\[]|.rho", "Re", "[zw(]", "Im", "[zw(]");

    private static final Set<String> PLAIN_WORDS = Vocabulary.words("since limit using info mind mini maxi sing");
    private static final List<String> CONDITIONS = List.of("otherwise", "else", "when", "for", "if");
    private static final String MODULO = "mod";
    private static final int LONGEST_NAME = 16;
    private static final int MOST_FACTORS = 2;

    private final Place place;

    Words(Place place) {
        this.place = place;
    }

    List<Term> join(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        int start = 0;
        while (start < terms.size()) {
            int end = start;
            while (end < terms.size()
                    && isSpelt(terms.get(end))
                    && (end == start || terms.get(end - 1).parts().isEmpty())) {
                end++;
            }
            end = Math.max(end, start + 1);
            List<Term> run = terms.subList(start, end);
            if (run.size() == 1) {
                result.addAll(run);
            } else {
                result.addAll(split(run, start == 0, terms.subList(end, terms.size())));
            }
            start = end;
        }
        return result;
    }

    private List<Term> split(List<Term> run, boolean startsRow, List<Term> after) {
        List<Term> result = new ArrayList<>();
        int from = startsRow && place == Place.CONDITION ? addCondition(run, after, result) : 0;
        int fixed = result.size();
        int index = from;
        while (index < run.size()) {
            int end = endOfName(run, index, index == from || isFunction(result.get(result.size() - 1)), after);
            result.add(end > index ? named(run.subList(index, end)) : run.get(index));
            index = Math.max(end, index + 1);
        }
        List<Term> found = result.subList(fixed, result.size());
        if (PLAIN_WORDS.contains(letters(run)) || !hasFewFactors(found)) {
            found.clear();
            result.addAll(run.subList(from, run.size()));
        }
        return result;
    }

    /** Takes the "if" or "otherwise" of a case, and says how many letters that was. */
    private static int addCondition(List<Term> run, List<Term> after, List<Term> result) {
        for (String word : CONDITIONS) {
            if (run.size() >= word.length()
                    && letters(run.subList(0, word.length())).equals(word)) {
                boolean followed = run.size() > word.length()
                        || (!after.isEmpty() && after.get(0).role() != Role.PUNCTUATION);
                String text = "\\text{" + word + (followed ? " }" : "}");
                result.add(Term.joined(run.subList(0, word.length()), text, Role.FUNCTION));
                return word.length();
            }
        }
        return 0;
    }

    /** Where the longest name that starts at that index ends; the index itself if there is none. */
    private int endOfName(List<Term> run, int start, boolean leads, List<Term> after) {
        for (int end = Math.min(run.size(), start + LONGEST_NAME); end > start + 1; end--) {
            String word = letters(run.subList(start, end));
            boolean last = end == run.size();
            boolean applied = !last || (!after.isEmpty() && after.get(0).startsOperand());
            boolean alone = start == 0 && last;
            String next = !last
                    ? run.get(end).name()
                    : after.isEmpty() ? "" : after.get(0).name();
            boolean isShort =
                    start == 0 && SHORT_OPERATORS.containsKey(word) && next.matches(SHORT_OPERATORS.get(word));
            if ((isShort && run.get(end - 1).parts().isEmpty() || isName(word, leads, applied, alone))
                    && (last || isFollowedWell(word, run.subList(end, run.size())))
                    && (applied || !isHyperbolic(word) || run.get(end - 1).hasScripts())
                    // R e^{it} is not a real part.
                    && (word.length() > 2
                            || word.equals("ln")
                            || run.get(end - 1).part(Relation.SUP).isEmpty())
                    && (!word.equals("Pr") || (alone && applied && after.get(0).role() == Role.OPEN))) {
                return end;
            }
        }
        return start;
    }

    private boolean isName(String word, boolean leads, boolean applied, boolean alone) {
        if (word.equals(MODULO)) {
            return applied;
        } else if (AMONG_FACTORS.contains(word)) {
            // In a script, two letters are more often indices.
            return applied || place != Place.SCRIPT || (alone && word.length() > 2);
        }
        boolean known = Vocabulary.FUNCTIONS.contains(word) || Vocabulary.OPERATORS.contains(word);
        return known && leads && (applied || word.length() > 2);
    }

    /** A name that many words begin with may be followed by one letter, or by another name. */
    private boolean isFollowedWell(String word, List<Term> rest) {
        if (AMONG_FACTORS.contains(word) || rest.size() == 1) {
            return true;
        }
        String next = letters(rest.subList(0, Math.min(rest.size(), 3)));
        return Vocabulary.FUNCTIONS.contains(next);
    }

    private static boolean isHyperbolic(String word) {
        return word.endsWith("h") && AMONG_FACTORS.contains(word);
    }

    private static boolean hasFewFactors(List<Term> terms) {
        int factors = 0;
        boolean inArgument = false;
        for (int i = 0; i < terms.size(); i++) {
            if (isFunction(terms.get(i))) {
                factors = 0;
                inArgument = true;
            } else if (inArgument
                    && terms.get(i).name().equals("d")
                    && i + 1 < terms.size()
                    && !isFunction(terms.get(i + 1))) {
                // A differential is no factor.
                i++;
            } else if (++factors > MOST_FACTORS) {
                return false;
            }
        }
        return true;
    }

    private Term named(List<Term> letters) {
        String word = letters(letters);
        if (word.equals(MODULO) && letters.get(letters.size() - 1).parts().isEmpty()) {
            return Term.joined(letters, "\\bmod", Role.RELATION);
        }
        String name = Vocabulary.FUNCTIONS.contains(word) ? "\\" + word : "\\operatorname{" + word + "}";
        return Term.joined(letters, name, Role.FUNCTION);
    }

    private static boolean isSpelt(Term term) {
        return Vocabulary.isLatinLetter(term.name()) || Vocabulary.isFunction(term.name());
    }

    private static boolean isFunction(Term term) {
        return term.role() != Role.LETTER;
    }

    private static String letters(List<Term> terms) {
        StringBuilder letters = new StringBuilder();
        terms.forEach(term -> letters.append(
                term.name(), term.name().length() > 1 ? 1 : 0, term.name().length()));
        return letters.toString();
    }
}
