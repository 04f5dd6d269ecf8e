package org.texnib.latex.internal.document;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Notation;
import org.texnib.latex.internal.formula.Tokens;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.layout.Layout;

/** Counts how a paper's formulae are spelt. */
public final class Habits {
    /** Each list starts with what is written by default. */
    private static final List<String> ALTERNATIVES = List.of(
            "\\epsilon \\varepsilon",
            "\\rho \\varrho",
            "\\kappa \\varkappa",
            "\\leq \\le \\leqslant",
            "\\geq \\ge \\geqslant",
            "\\neq \\ne",
            "\\to \\rightarrow",
            "\\leftarrow \\gets",
            "\\Rightarrow \\implies",
            "\\Leftarrow \\impliedby",
            "\\Leftrightarrow \\iff",
            "\\emptyset \\varnothing",
            "\\ldots \\dots",
            "\\cdots \\dots",
            "\\wedge \\land",
            "\\vee \\lor",
            "\\neg \\lnot",
            "\\top \\intercal",
            "\\hbar \\hslash",
            "\\setminus \\backslash \\smallsetminus",
            "\\mid \\vert |",
            "\\mathbb \\mathds",
            "\\mathcal \\mathscr");

    private static final Pattern UPRIGHT_WORD =
            Pattern.compile("(?:\\\\mathrm|\\\\operatorname\\*?|(?<=_|_\\{)\\\\text)\\{([A-Za-z]{2,16})}");
    private static final Pattern SHORT_OVERLINE =
            Pattern.compile("\\\\overline\\s*+\\{?(?:[A-Za-z]|\\\\[a-z]++)(?:}|\\s)");
    private static final Pattern UPRIGHT_DIFFERENTIAL = Pattern.compile("\\\\mathrm(?:\\{d}| d)");
    private static final Pattern PLAIN_DIFFERENTIAL = Pattern.compile("\\\\[,;]\\s*+d|\\\\frac\\{d");

    private final List<String> formulae;
    private final Map<String, Integer> commands = new HashMap<>();
    private final Map<String, Integer> symbols = new HashMap<>();

    /** Takes the formulae as typed, and their trees. */
    public Habits(List<String> formulae, List<Layout> trees) {
        this.formulae = formulae;
        formulae.forEach(this::countCommands);
        trees.forEach(tree -> tree.nodes().forEach(node -> symbols.merge(node.symbol(), 1, Integer::sum)));
    }

    /** The commonest delimiters among those that open the formulae. */
    public static Delimiters delimiters(List<String> openings) {
        return new Delimiters(
                commonest(List.of(Delimiters.Inline.values()), kind -> Collections.frequency(openings, kind.opening())),
                commonest(
                        List.of(Delimiters.Display.values()), kind -> Collections.frequency(openings, kind.opening())));
    }

    /** The commands that the formulae use. */
    public Set<String> commands() {
        return Set.copyOf(commands.keySet());
    }

    /** The paper's notation: these habits, and before them the macros with those names. */
    public Notation notation(List<String> names, Macros macros) {
        boolean upright = count(UPRIGHT_DIFFERENTIAL) > count(PLAIN_DIFFERENTIAL);
        MacroNotation notation = new MacroNotation(this);
        names.stream()
                .sorted(Comparator.comparingInt(this::uses).reversed())
                .flatMap(name -> macros.plain(name).stream())
                .forEach(notation::add);
        return notation.over(spellings(), operators(), upright ? "\\mathrm{d}" : Notation.PLAIN.differential());
    }

    /** How often the command is typed. */
    int uses(String command) {
        return commands.getOrDefault(command, 0);
    }

    /** How often the symbol is shown, however it is typed. */
    int showings(String symbol) {
        return symbols.getOrDefault(symbol, 0);
    }

    private Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>();
        for (String alternatives : ALTERNATIVES) {
            List<String> candidates = List.of(alternatives.split(" "));
            spellings.put(candidates.get(0), commonest(candidates, this::uses));
        }
        // Where both kinds of dots are named, \dots stands for the low ones.
        if (uses("\\cdots") > 0) {
            spellings.remove("\\cdots");
        }
        if (count(SHORT_OVERLINE) > uses("\\bar")) {
            spellings.put("\\bar", "\\overline");
        }
        return spellings;
    }

    /** The commonest spelling of each word that the paper sets upright. */
    private Map<String, String> operators() {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (String formula : formulae) {
            Matcher word = UPRIGHT_WORD.matcher(formula);
            while (word.find()) {
                counts.computeIfAbsent(word.group(1), any -> new TreeMap<>()).merge(word.group(), 1, Integer::sum);
            }
        }
        Map<String, String> operators = new HashMap<>();
        counts.forEach((word, spellings) -> {
            if (MacroNotation.isOperatorName(word) && !Vocabulary.isFunction("\\" + word)) {
                operators.put(word, commonest(List.copyOf(spellings.keySet()), spellings::get));
            }
        });
        return operators;
    }

    private void countCommands(String formula) {
        Map<String, Integer> bars = new HashMap<>();
        Tokens tokens = new Tokens(formula);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (token.equals("|") || token.equals("\\vert")) {
                bars.merge(token, 1, Integer::sum);
            } else if (token.length() > 1) {
                commands.merge(token, 1, Integer::sum);
            }
        }
        // Only a bar without a partner is surely a spelling of \mid.
        bars.forEach((bar, count) -> commands.merge(bar, count % 2, Integer::sum));
    }

    private int count(Pattern pattern) {
        return (int) formulae.stream().filter(pattern.asPredicate()).count();
    }

    /** The first of those with the highest count. */
    private static <T> T commonest(List<T> candidates, ToIntFunction<T> count) {
        return Collections.max(candidates, Comparator.comparingInt(count));
    }
}
