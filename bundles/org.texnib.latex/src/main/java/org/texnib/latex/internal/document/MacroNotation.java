package org.texnib.latex.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Notation;
import org.texnib.latex.internal.formula.Shorthand;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Sorts an author's macros by what they stand for: a symbol, a name, the differential, or part of a formula. */
final class MacroNotation {
    /** What handwriting cannot ask for, and what does not belong inside a formula. */
    private static final Pattern UNSEEN = Pattern.compile("\\\\(?:mathbf|boldsymbol|bm|pmb|textbf|bf|boldmath|color"
            + "|textcolor|boxed|[hv]?phantom|label|tag|nonumber|notag|ref|eqref|cite|footnote)"
            + "(?![A-Za-z])|(?<!\\\\)\\$|\\\\[\\[(]|\\\\begin\\{(?:equation|align|gather|eqnarray)");

    private static final Pattern UPRIGHT = Pattern.compile("\\\\(?:operatorname|mathrm|mathop|mathsf|rm|text|mbox)");
    private static final Pattern OWN_SPACE = Pattern.compile("\\\\(?:[,:;]|mathop|operatorname)");

    /** The spelling in which the writer asks for a symbol, where that is not its name. */
    private static final Map<String, String> AS_WRITTEN =
            Vocabulary.pairs("\\rightarrow \\to | \\mid \\| \\parallel \\backslash \\setminus");

    private static final Set<String> BRACKETS =
            Vocabulary.words("\\{ \\} \\langle \\rangle \\lfloor \\rfloor \\lceil \\rceil");
    private static final int MOST_SHORTHANDS = 1_000;

    private final Habits habits;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> operators = new HashMap<>();
    private final List<Shorthand> shorthands = new ArrayList<>();
    private Optional<Macro> differential = Optional.empty();

    MacroNotation(Habits habits) {
        this.habits = habits;
    }

    /** {@code \mathrm{dx}} is a differential, not a name. */
    static boolean isOperatorName(String word) {
        return word.matches("[A-Za-z]{2,}") && !word.matches("d.");
    }

    /** Of two macros for one thing, the one that is added first is used. */
    void add(Macro given) {
        Macro macro = withoutOption(given);
        boolean backup = macro.kind() == Macro.Kind.COPY && habits.uses(macro.name()) == 0;
        boolean openTable = macro.body().contains("\\begin") && !macro.body().matches("(?s).*(&|\\\\\\\\).*");
        if (backup || openTable || UNSEEN.matcher(macro.body()).find()) {
            return;
        }
        Optional<Layout> constant = macro.parameters() == 0 ? tree(macro) : Optional.empty();
        if (constant.isEmpty() || !addConstant(macro, constant.get())) {
            Shorthand.of(macro.name(), macro.parameters(), macro.body(), macro.kind() == Macro.Kind.PAIRED)
                    .filter(found -> found.symbols().size() != 1
                            || isPreferred(macro, found.symbols().get(0)))
                    .filter(any -> shorthands.size() < MOST_SHORTHANDS)
                    .ifPresent(shorthands::add);
        }
    }

    /** The notation of the macros, with those habits for what no macro covers. */
    Notation over(Map<String, String> usualSpellings, Map<String, String> usualOperators, String usualDifferential) {
        usualSpellings.forEach(spellings::putIfAbsent);
        usualOperators.forEach(operators::putIfAbsent);
        // The most specific pattern is tried first: \Rn before \R.
        shorthands.sort(
                Comparator.comparingInt(shorthand -> -shorthand.symbols().size()));
        boolean spaced = differential
                .filter(macro -> OWN_SPACE.matcher(macro.body()).find())
                .isPresent();
        return new Notation(
                spellings,
                operators,
                differential.map(Macro::name).orElse(usualDifferential),
                spaced ? " " : Notation.PLAIN.beforeDifferential(),
                shorthands);
    }

    /** Files a macro without arguments, unless it takes a pattern to find it. */
    private boolean addConstant(Macro macro, Layout tree) {
        String letters = tree.nodes().stream().map(Layout::symbol).collect(Collectors.joining());
        boolean upright = UPRIGHT.matcher(macro.body()).find();
        if (upright && letters.equals("d")) {
            differential = differential.or(() -> Optional.of(macro));
        } else if (upright && isOperatorName(letters) && tree.baseline().size() == letters.length()) {
            operators.putIfAbsent(letters, macro.name());
        } else if (tree.symbol().equals(Vocabulary.NOTHING)
                && tree.children().keySet().equals(Set.of(Relation.SUP))) {
            spellings.putIfAbsent(Latex.write(tree).substring(Vocabulary.NOTHING.length()), macro.name());
        } else if (!tree.children().isEmpty()) {
            return false;
        } else if (isSpelling(macro, letters)) {
            spellings.putIfAbsent(AS_WRITTEN.getOrDefault(letters, letters), macro.name());
        }
        return true;
    }

    private boolean isSpelling(Macro macro, String symbol) {
        // These look different from the symbol as it is usually written, so the author must have shown a liking.
        boolean variant = symbol.endsWith("|") || macro.body().matches("(?s).*\\\\[lL]ong.*");
        return (symbol.startsWith("\\") || symbol.equals("|"))
                && !BRACKETS.contains(symbol)
                && (!variant || habits.uses(macro.name()) > 0)
                && isPreferred(macro, symbol);
    }

    /** A macro that the paper defines but passes over again and again is not how the author writes the symbol. */
    private boolean isPreferred(Macro macro, String symbol) {
        return habits.showings(symbol) <= 3 * habits.uses(macro.name()) + 2;
    }

    /** The macro as it is when its optional argument is left out. */
    private static Macro withoutOption(Macro macro) {
        if (macro.fallback().isEmpty()) {
            return macro;
        }
        List<String> arguments = new ArrayList<>(List.of(macro.fallback().get()));
        for (int i = 1; i < macro.parameters(); i++) {
            arguments.add("#" + i);
        }
        String body = macro.apply(arguments, Survey.MOST_FORMULA_TEXT);
        return new Macro(macro.name(), macro.kind(), macro.parameters() - 1, Optional.empty(), body);
    }

    private static Optional<Layout> tree(Macro macro) {
        try {
            return Optional.of(Latex.read(macro.body()));
        } catch (LatexException notAFormula) {
            return Optional.empty();
        }
    }
}
