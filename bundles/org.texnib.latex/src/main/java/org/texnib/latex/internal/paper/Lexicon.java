package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The words and names of a paper's formulae, and the runs of letters that it means as products. */
final class Lexicon {
    private static final int LONGEST_RUN = 40;

    /** Four letters or more that can be spoken, unlike the indices ijkl or abcd. */
    private static final String WORD_LIKE = "(?!abcd|ijkl)(?=.*[aeiouy].)[A-Za-z]{4,}\\d*";

    private final Map<String, Integer> words = new HashMap<>();
    private final Map<String, Integer> products = new HashMap<>();

    /** Each short word with each kind of place that it was seen in. */
    private final Set<String> anchors = new HashSet<>();

    /** The words that may have a letter beside them: operators, and words of sentences. */
    private final Set<String> amongLetters = new HashSet<>();

    /** How many more of the long subscripts are words than are runs of letters. */
    private int namedScripts;

    static boolean isWordLike(String letters) {
        return letters.matches(WORD_LIKE);
    }

    /** Whether the letter is one of so many in a row that they may be a word, which no font may break up. */
    boolean isInWord(List<Layout> row, int index) {
        int start = index;
        while (start > 0 && continues(row, start)) {
            start--;
        }
        String run = letters(row.subList(start, Math.max(index + 1, endOfRun(row, start))));
        return run.length() > 1 && (run.matches(WORD_LIKE) || products.getOrDefault(run, 0) > 1);
    }

    void count(Site site) {
        Atom atom = Atom.of(site.term().symbol());
        if (atom.isWord()) {
            words.merge(atom.letters(), 1, Integer::sum);
            namedScripts += site.inScript() && atom.letters().matches(WORD_LIKE) ? 1 : 0;
            anchors.add(atom.letters() + " " + site.anchor(site.index() + 1));
            if (!site.inScript() && (atom.isProse() || atom.style().isOperator())) {
                amongLetters.add(atom.letters());
            }
        } else if (site.index() == 0 || !continues(site.row(), site.index())) {
            int end = endOfRun(site.row(), site.index());
            if (end > site.index() + 1) {
                String run = letters(site.row().subList(site.index(), end));
                products.merge(run, 1, Integer::sum);
                namedScripts -= site.inScript() && run.matches(WORD_LIKE) ? 1 : 0;
            }
        }
    }

    /** An operator that the paper declares is one of its words before it is used. */
    void declare(String name) {
        words.putIfAbsent(name, 1);
        amongLetters.add(name);
    }

    /** The row with each run of letters that is wholly the paper's words, but for a variable, as bare text. */
    List<Layout> withWords(List<Layout> row, Trees.Place place) {
        List<Layout> terms = new ArrayList<>();
        for (int start = 0, end; start < row.size(); start = end) {
            end = Math.max(endOfRun(row, start), start + 1);
            int lastLetter = end;
            while (lastLetter > start + 1
                    && Vocabulary.isDigit(row.get(lastLetter - 1).symbol())) {
                lastLetter--;
            }
            Run run = new Run(row, place, start);
            Optional<List<Layout>> joined =
                    end > start + 1 && end - start <= LONGEST_RUN ? run.joined(end) : Optional.empty();
            if (joined.isEmpty() && lastLetter < end && lastLetter > start + 1 && lastLetter - start <= LONGEST_RUN) {
                end = lastLetter;
                joined = run.joined(end);
            }
            terms.addAll(joined.orElse(row.subList(start, end)));
        }
        return terms;
    }

    /** The letters of a row from some start. */
    private final class Run {
        private final List<Layout> row;
        private final Trees.Place place;
        private final int start;

        Run(List<Layout> row, Trees.Place place, int start) {
            this.row = row;
            this.place = place;
            this.start = start;
        }

        Optional<List<Layout>> joined(int end) {
            String all = letters(row.subList(start, end));
            if (products.getOrDefault(all, 0) >= Math.max(1, words.getOrDefault(all, 0))
                    || Vocabulary.isFunction("\\" + all) && !place.isScript()) {
                return Optional.empty();
            }
            if (namedScripts > 0
                    && place.relation() == Relation.SUB
                    && end - start == row.size()
                    && all.matches(WORD_LIKE)) {
                return Optional.of(List.of(Trees.joined(row, new Atom(all, Style.TEXT).symbol())));
            }
            for (int[] spare : new int[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
                Optional<List<Layout>> found = words(start + spare[0], end - spare[1], spare[0] + spare[1] > 0);
                if (found.isPresent()) {
                    List<Layout> terms = new ArrayList<>(row.subList(start, start + spare[0]));
                    terms.addAll(found.get());
                    terms.addAll(row.subList(end - spare[1], end));
                    return Optional.of(terms);
                }
            }
            return Optional.empty();
        }

        /** The longest word first. Several words in a row are a sentence, so each must have been seen in one. */
        private Optional<List<Layout>> words(int from, int to, boolean accompanied) {
            Map<Integer, List<Layout>> rests = new HashMap<>(Map.of(to, List.of()));
            for (int first = to - 2; first >= from; first--) {
                for (int end = to; end > first + 1 && !rests.containsKey(first); end--) {
                    String word = letters(row.subList(first, end));
                    boolean alone = first == from && end == to;
                    if (rests.containsKey(end)
                            && words.containsKey(word)
                            && (alone && !accompanied || amongLetters.contains(word))
                            && (word.length() > 2
                                    || (alone
                                            ? anchors.contains(word + " " + new Site(row, first, place).anchor(end))
                                            : to - from > 4))) {
                        Layout joined = Trees.joined(row.subList(first, end), new Atom(word, Style.TEXT).symbol());
                        rests.put(
                                first,
                                Stream.concat(Stream.of(joined), rests.get(end).stream())
                                        .toList());
                    }
                }
            }
            return from < to ? Optional.ofNullable(rests.get(from)) : Optional.empty();
        }
    }

    private static int endOfRun(List<Layout> row, int start) {
        int end = isLetters(row.get(start).symbol()) ? start + 1 : start;
        while (end > start && end < row.size() && continues(row, end)) {
            end++;
        }
        return end;
    }

    private static boolean continues(List<Layout> row, int index) {
        int letter = index - 1;
        while (letter > 0 && Vocabulary.isDigit(row.get(letter).symbol())) {
            letter--;
        }
        return row.get(index - 1).children().isEmpty()
                && isLetters(row.get(letter).symbol())
                && (isLetters(row.get(index).symbol())
                        || Vocabulary.isDigit(row.get(index).symbol()));
    }

    private static boolean isLetters(String symbol) {
        return Vocabulary.isLatinLetter(symbol) || Vocabulary.isFunction(symbol);
    }

    private static String letters(List<Layout> terms) {
        return terms.stream().map(term -> term.symbol().replace("\\", "")).collect(Collectors.joining());
    }
}
