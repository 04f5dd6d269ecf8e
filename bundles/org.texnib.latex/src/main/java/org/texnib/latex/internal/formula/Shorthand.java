package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A macro as a pattern of terms, so that it is found however its body spells brackets, braces and spaces. */
public final class Shorthand {
    private static final Pattern PARAMETER = Pattern.compile("(?<!\\\\)#([1-9])");
    private static final String PLACEHOLDER = "\\texnibParameter";

    /** Steps of backtracking for one place in a row: enough for any real formula. */
    private static final int MOST_STEPS = 2000;

    private final String macro;
    private final int parameters;
    private final boolean starWhenTall;
    private final Layout body;
    private final List<Term> pattern;

    /** A use of the macro: the index after the terms that it stands for, its arguments, and the scripts left over. */
    record Use(int end, List<List<Term>> arguments, Map<Relation, Layout> scripts) {}

    private Shorthand(String macro, int parameters, boolean starWhenTall, Layout body) {
        this.macro = macro;
        this.parameters = parameters;
        this.starWhenTall = starWhenTall;
        this.body = body;
        pattern = Row.of(body, Place.LINE, Map.of()).terms();
    }

    /**
     * The pattern of a macro, if handwriting can show that the macro is meant.
     *
     * @param body in plain LaTeX, with {@code #1} for the first argument
     * @param starWhenTall whether the macro's starred form has growing brackets
     */
    public static Optional<Shorthand> of(String macro, int parameters, String body, boolean starWhenTall) {
        String latex = PARAMETER
                .matcher(body)
                .replaceAll(found ->
                        Matcher.quoteReplacement("{" + placeholder(Integer.parseInt(found.group(1)) - 1) + "}"));
        try {
            Layout tree = Normaliser.of(LatexReader.read(latex), Normaliser.WRITABLE_DEPTH);
            return Optional.of(tree)
                    .filter(part -> !Trees.isTable(part))
                    .map(part -> new Shorthand(macro, parameters, starWhenTall, part))
                    .filter(Shorthand::isDistinctive);
        } catch (LatexException notAFormula) {
            return Optional.empty();
        }
    }

    public String macro() {
        return macro;
    }

    /** The symbols that the macro itself supplies. */
    public List<String> symbols() {
        return body.nodes().stream()
                .map(Layout::symbol)
                .filter(symbol -> parameter(symbol) < 0)
                .toList();
    }

    /** The macro's name as it is typed around content of that height. */
    String command(boolean tall) {
        return tall && starWhenTall ? macro + "*" : macro;
    }

    /** A macro for one symbol does what the symbol does; any other is an operand. */
    Role role() {
        return pattern.size() == 1 && parameters == 0 ? pattern.get(0).role() : Role.ORDINARY;
    }

    /** The use of the macro that starts at that index of the row. */
    Optional<Use> at(Row row, int start, Map<String, String> operators) {
        if (!sameName(pattern.get(0), row.get(start))) {
            return Optional.empty();
        }
        Search search = new Search(operators);
        int end = search.row(pattern, 0, row, start, true);
        if (end < 0 || !row.isBalanced(start, end) || splitsNumber(row, start) || splitsNumber(row, end)) {
            return Optional.empty();
        }
        Map<Relation, Layout> scripts = new EnumMap<>(Relation.class);
        scripts.putAll(row.get(end - 1).parts());
        scripts.keySet().removeAll(pattern.get(pattern.size() - 1).parts().keySet());
        return Optional.of(new Use(end, search.arguments, scripts));
    }

    /**
     * A pattern must be delimited by symbols of its own and use every argument. Letters, digits, signs and round or
     * square brackets alone are not evidence: {@code \newcommand{\dimension}{n}} does not claim every n.
     */
    private boolean isDistinctive() {
        List<String> all = body.nodes().stream().map(Layout::symbol).toList();
        for (int i = 0; i < parameters; i++) {
            if (!all.contains(placeholder(i))) {
                return false;
            }
        }
        List<String> own = symbols();
        boolean structured = pattern.stream().anyMatch(term -> !term.parts().isEmpty());
        boolean applied = parameters > 0 && own.stream().anyMatch(Vocabulary::isLatinLetter);
        boolean special = own.stream().anyMatch(symbol -> symbol.length() > 1 || symbol.equals("|"));
        return all.stream().allMatch(symbol -> parameter(symbol) < parameters)
                && parameter(pattern.get(0).name()) < 0
                && parameter(pattern.get(pattern.size() - 1).name()) < 0
                && !pattern.get(0).name().equals(Vocabulary.NOTHING)
                && (structured || applied || special);
    }

    private static boolean splitsNumber(Row row, int index) {
        return index > 0
                && index < row.size()
                && row.get(index).role() == Role.DIGIT
                && row.get(index - 1).role() == Role.DIGIT
                && row.get(index - 1).parts().isEmpty();
    }

    private static String placeholder(int index) {
        return PLACEHOLDER + (char) ('A' + index);
    }

    private static int parameter(String symbol) {
        return symbol.startsWith(PLACEHOLDER) ? symbol.charAt(symbol.length() - 1) - 'A' : -1;
    }

    private static boolean sameName(Term wanted, Term term) {
        return wanted.name().equals(term.name())
                && wanted.closing().equals(term.closing())
                && wanted.role() == term.role();
    }

    /** One attempt to match, with the arguments bound so far. */
    private final class Search {
        private final Map<String, String> operators;
        private List<List<Term>> arguments = new ArrayList<>();
        private int steps;

        Search(Map<String, String> operators) {
            this.operators = operators;
            for (int i = 0; i < parameters; i++) {
                arguments.add(List.of());
            }
        }

        /** The index at which the match of the wanted terms ends, or -1. Only the outermost may end in mid-row. */
        int row(List<Term> wanted, int first, Row row, int start, boolean outermost) {
            int index = start;
            for (int i = first; i < wanted.size(); i++, index++) {
                Term term = wanted.get(i);
                if (index >= row.size()) {
                    return -1;
                } else if (parameter(term.name()) >= 0 && term.parts().isEmpty()) {
                    return argument(wanted, i, row, index, outermost);
                } else if (!term(term, row.get(index), outermost && i == wanted.size() - 1)) {
                    return -1;
                }
            }
            return outermost || index == row.size() ? index : -1;
        }

        private int argument(List<Term> wanted, int position, Row row, int start, boolean outermost) {
            List<List<Term>> before = arguments;
            int end = start;
            while (end < row.size() && steps++ < MOST_STEPS && (row.partner(end) < 0 || row.partner(end) > end)) {
                end = Math.max(end, row.partner(end)) + 1;
                arguments = new ArrayList<>(before);
                if (bind(wanted.get(position), row.terms().subList(start, end))) {
                    int matched = row(wanted, position + 1, row, end, outermost);
                    if (matched >= 0) {
                        return matched;
                    }
                }
            }
            return -1;
        }

        private boolean term(Term wanted, Term term, boolean mayHaveScripts) {
            Map<Relation, Layout> extra = new EnumMap<>(Relation.class);
            extra.putAll(term.parts());
            extra.keySet().removeAll(wanted.parts().keySet());
            boolean onlyScripts = extra.keySet().stream().allMatch(List.of(Relation.SUB, Relation.SUP)::contains);
            boolean fits = parameter(wanted.name()) >= 0
                    ? term.endsOperand() && term.role() != Role.CLOSE && bind(wanted, List.of(term.withParts(extra)))
                    : sameName(wanted, term)
                            && (extra.isEmpty() || (mayHaveScripts && onlyScripts && !wanted.hasScripts()));
            return fits
                    && wanted.parts().entrySet().stream()
                            .allMatch(part -> term.part(part.getKey())
                                    .filter(given -> part(part.getValue(), given))
                                    .isPresent());
        }

        private boolean part(Layout wanted, Layout given) {
            List<List<Layout>> wantedRows = wanted.table();
            List<List<Layout>> givenRows = given.table();
            if (!wantedRows.stream()
                    .map(List::size)
                    .toList()
                    .equals(givenRows.stream().map(List::size).toList())) {
                return false;
            }
            for (int r = 0; r < wantedRows.size(); r++) {
                for (int c = 0; c < wantedRows.get(r).size(); c++) {
                    Row cell = Row.of(wantedRows.get(r).get(c), Place.LINE, operators);
                    if (row(cell.terms(), 0, Row.of(givenRows.get(r).get(c), Place.LINE, operators), 0, false) < 0) {
                        return false;
                    }
                }
            }
            return true;
        }

        /** An argument that the body uses twice must be the same both times. */
        private boolean bind(Term placeholder, List<Term> terms) {
            int index = parameter(placeholder.name());
            List<Term> earlier = arguments.set(index, terms);
            return earlier.isEmpty() || strokeless(earlier).equals(strokeless(terms));
        }

        private List<Layout> strokeless(List<Term> terms) {
            return terms.stream()
                    .map(term -> Canonical.of(new Layout(term.name(), List.of(), term.parts())))
                    .toList();
        }
    }
}
