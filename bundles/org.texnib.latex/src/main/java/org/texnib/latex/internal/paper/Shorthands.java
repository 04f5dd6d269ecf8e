package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.macros.PackageMacros;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Token;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.Notation;
import org.texnib.latex.internal.writer.Shorthand;
import org.texnib.recognition.layout.Layout;

/** Finds the patterns of a paper's macros, by calling each in every way and reading what it shows. */
final class Shorthands {
    private static final int MOST_OPTIONS = 4;
    private static final int MOST_SYMBOLS = 40;
    private static final int MOST_SHORTHANDS = 2_000;

    /** What does not belong inside a formula, or does more than print. */
    private static final Pattern SIDE_EFFECT = Pattern.compile("\\\\(?:label|tag|nonumber|notag|ref|eqref|cite|footnote"
            + "|index|hyperlink|hypertarget|[hv]?phantom|rm|bf|it|sf|tt|cal)(?![A-Za-z])|(?<!\\\\)[$]|\\\\[\\[(]"
            + "|\\\\begin\\{(?:equation|align|gather|eqnarray)");

    /** What a macro may have beyond the plain form, and still print the same symbols in the same places. */
    private static final Set<String> UNSEEN = Vocabulary.words("\\ensuremath \\xspace \\relax \\left \\right \\lvert"
            + " \\rvert \\lVert \\rVert \\vert \\Vert \\lbrace \\rbrace \\le \\ge \\ne \\rightarrow \\land \\lor \\lnot"
            + " \\dots \\bm \\mathop \\nolimits \\mathrm");

    /**
     * A pattern, with what decides whether it is written.
     *
     * @param common whether it is only letters, digits and everyday signs, and so may well mean something else
     * @param safe whether it may be written in a paper that has not used it yet
     */
    record Candidate(Shorthand shorthand, boolean common, boolean safe) {}

    private Shorthands() {}

    /** The most specific first, so that {@code \Rn} is tried before {@code \R}; then the most used. */
    static List<Candidate> of(Macros macros, Corpus corpus) {
        return macros.all().stream()
                .filter(macro -> !PackageMacros.isOnlyRead(macro))
                .flatMap(macro -> of(macro, macros).stream())
                .limit(MOST_SHORTHANDS)
                .sorted(Comparator.comparingInt((Candidate candidate) ->
                                -candidate.shorthand.symbols().size())
                        .thenComparingInt(candidate ->
                                -corpus.uses(candidate.shorthand.call().macro())))
                .toList();
    }

    private static List<Candidate> of(Macro macro, Macros macros) {
        Map<Layout, List<List<Parameter>>> forms = new LinkedHashMap<>();
        for (List<Integer> indices : ways(macro)) {
            List<Parameter> given =
                    indices.stream().map(macro.parameters()::get).toList();
            ParsedFormula shown = ParsedFormula.of(typed(macro, given), macros);
            if (isPattern(shown, given) && isUnambiguous(macro, indices)) {
                forms.computeIfAbsent(Trees.withoutStrokes(shown.layout()), body -> new ArrayList<>())
                        .add(given);
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        forms.forEach((body, ways) -> {
            String latex = macros.expand(typed(macro, ways.get(0)));
            List<Parameter> growing = ways.stream()
                    .filter(way -> macros.expand(typed(macro, way)).contains("\\left"))
                    .findFirst()
                    .orElse(ways.get(0));
            boolean spaced = latex.matches("\\W*(?:\\\\ensuremath\\{)?\\\\(?:[,:;]|mathop).*");
            Shorthand shorthand = new Shorthand(
                    new Shorthand.Call(macro.name(), ways.get(0), growing, openings(macro, ways.get(0)), spaced), body);
            if (!SIDE_EFFECT
                    .matcher(latex.replaceAll("\\{\\s*\\\\(?:rm|bf|it|sf|tt|cal)\\b", "{"))
                    .find()) {
                boolean common = isCommon(body);
                candidates.add(new Candidate(shorthand, common, !common && isSafe(macro, shorthand, latex)));
            }
        });
        return candidates;
    }

    /** The indices of the parameters that are given, with the fewest first. */
    private static List<List<Integer>> ways(Macro macro) {
        List<List<Integer>> ways = List.of(List.of());
        int options = 0;
        for (int i = 0; i < macro.parameters().size(); i++) {
            int index = i;
            boolean optional = macro.parameters().get(i).isOptional();
            Stream<List<Integer>> with = ways.stream()
                    .map(way -> Stream.concat(way.stream(), Stream.of(index)).toList());
            ways = !optional
                    ? with.toList()
                    : options++ < MOST_OPTIONS
                            ? Stream.concat(ways.stream(), with).toList()
                            : ways;
        }
        return ways.stream().sorted(Comparator.comparingInt(List::size)).toList();
    }

    /** An option that is left out would take the next one of its kind. */
    private static boolean isUnambiguous(Macro macro, List<Integer> given) {
        List<Parameter> all = macro.parameters();
        return given.stream()
                .noneMatch(i -> i > 0
                        && !given.contains(i - 1)
                        && all.get(i - 1).opening().equals(all.get(i).opening()));
    }

    private static Set<String> openings(Macro macro, List<Parameter> given) {
        List<Parameter> all = macro.parameters();
        return all.subList(all.lastIndexOf(Parameter.REQUIRED) + 1, all.size()).stream()
                .filter(option -> Collections.frequency(all, option) > Collections.frequency(given, option))
                .map(Parameter::opening)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static String typed(Macro macro, List<Parameter> given) {
        StringBuilder latex = new StringBuilder(macro.name());
        int arguments = 0;
        for (Parameter parameter : given) {
            latex.append(parameter.typed(parameter.isFlag() ? "" : Placeholders.of(arguments++)));
        }
        return latex.toString();
    }

    /** It must show every argument, and something of its own other than one plain letter or digit. */
    private static boolean isPattern(ParsedFormula shown, List<Parameter> given) {
        List<String> symbols =
                shown.layout().nodes().stream().map(Layout::symbol).toList();
        long arguments = symbols.stream()
                .mapToInt(symbol -> Placeholders.index(Atom.of(symbol).base()))
                .filter(index -> index >= 0)
                .distinct()
                .count();
        return !shown.isEmpty()
                && !shown.hasOpaquePart()
                && !Trees.isTable(shown.layout())
                && symbols.size() <= MOST_SYMBOLS
                && arguments
                        == given.stream()
                                .filter(parameter -> !parameter.isFlag())
                                .count()
                && symbols.stream().anyMatch(symbol -> Placeholders.index(symbol) < 0)
                && !(symbols.size() == 1 && symbols.get(0).matches("[A-Za-z0-9]"));
    }

    private static boolean isCommon(Layout body) {
        List<String> own = body.nodes().stream()
                .map(Layout::symbol)
                .filter(symbol -> Placeholders.index(symbol) < 0)
                .toList();
        boolean sign = own.stream().allMatch(symbol -> symbol.matches("[:=]"))
                && own.size() == body.nodes().size();
        boolean inverse =
                body.symbol().equals(Vocabulary.NOTHING) && own.stream().noneMatch(Vocabulary::isLatinLetter);
        return !sign
                && !inverse
                && own.stream()
                        .allMatch(symbol -> symbol.matches("[^|]|\\{}|\\\\frac")
                                || Vocabulary.role(symbol) == Symbol.Role.LETTER
                                        && Atom.of(symbol).style() == Style.PLAIN
                                        && body.nodes().size() > 1);
    }

    /**
     * It must print as the plain form does. And a name for one everyday symbol must be short for that symbol's own, as
     * {@code \al} is: any other says what the symbol means, which a pen does not.
     */
    private static boolean isSafe(Macro macro, Shorthand shorthand, String latex) {
        Set<String> extra = commands(latex);
        extra.removeAll(commands(LatexWriter.write(shorthand.body(), Notation.PLAIN)));
        Atom atom = Atom.of(shorthand.body().symbol());
        boolean lone = shorthand.body().children().isEmpty();
        boolean named = !lone
                || (atom.style() == Style.PLAIN
                        ? latex.matches(".*"
                                + String.join(
                                        ".*",
                                        macro.name()
                                                .substring(1)
                                                .replaceAll("\\W", "")
                                                .split("")) + ".*")
                        : !shorthand.symbols().isEmpty());
        return UNSEEN.containsAll(extra)
                && named
                && !shorthand.isOpenEnded()
                && macro.kind() != Macro.Kind.COPY
                && !PackageMacros.needsUse(macro);
    }

    private static Set<String> commands(String latex) {
        return new Source(latex)
                .tokens().stream().filter(Token::isCommand).map(Token::text).collect(Collectors.toSet());
    }
}
