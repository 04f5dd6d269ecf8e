package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/** Supplies formulae: real ones, varied so that rare symbols are seen often, and the structures that they lack. */
final class Inventor {
    private static final int LONGEST = 30;

    /** In nonsense, symbols with this count or more are equally likely. */
    private static final int COMMON = 2500;

    private static final List<List<String>> MATRIX_BRACKETS = List.of(
            List.of("(", ")"),
            List.of("(", ")"),
            List.of("[", "]"),
            List.of("[", "]"),
            List.of("|", "|"),
            List.of("\\{", "\\}"));
    private static final List<String> ACCENTS =
            List.of("\\hat", "\\hat", "\\tilde", "\\tilde", "\\overline", "\\vec", "\\dot", "\\ddot", "\\check");

    private static final List<String> RARE_ACCENTS = List.of(
            "\\breve", "\\acute", "\\grave", "\\mathring", "\\dddot", "\\overleftarrow", "\\overleftrightarrow");

    private final List<Layout> formulae = new ArrayList<>();
    private final List<Layout> entries = new ArrayList<>();
    private final List<Layout> phrases = new ArrayList<>();

    /** Whole formulae that are short enough to stand in a sentence. */
    private final List<Layout> pieces = new ArrayList<>();

    /** Each symbol as often as a low power of its count: the rare ones more often than in real use. */
    private final Map<Role, List<String>> urns = new HashMap<>();

    private final List<String> anySymbol = new ArrayList<>();
    private final List<String> commonSymbols = new ArrayList<>();
    private final List<String> operands;

    Inventor(List<Layout> real) {
        Map<String, Integer> counts = new HashMap<>();
        // Spelt out, a word would teach that words are products.
        real.stream()
                .filter(formula -> formula.nodes().stream()
                        .noneMatch(node -> Atom.of(node.symbol()).isWord()))
                .flatMap(formula -> Writable.of(formula).stream())
                .forEach(formula -> {
                    List<Layout> nodes = formula.nodes();
                    nodes.forEach(node -> counts.merge(node.symbol(), 1, Integer::sum));
                    if (nodes.size() <= LONGEST) {
                        formulae.add(formula);
                    } else if (Rows.isFlat(formula)) {
                        Rows.opening(formula, LONGEST * 2 / 3).ifPresent(formulae::add);
                    }
                    if (nodes.size() > 2 && nodes.size() <= LONGEST / 3 && Rows.isFlat(formula)) {
                        pieces.add(formula);
                    }
                    Stream.concat(Stream.of(formula), nodes.stream().flatMap(Inventor::parts))
                            .forEach(this::keepAsPart);
                });
        // Canonical trees spell these with other symbols.
        for (String symbol :
                Vocabulary.where(s -> s.kind() != Kind.WIDE && !s.latex().matches(".(\\||iint)"))) {
            for (int i = 0; i < Math.pow(counts.getOrDefault(symbol, 0) + 12, 0.33); i++) {
                urns.computeIfAbsent(Vocabulary.role(symbol), role -> new ArrayList<>())
                        .add(symbol);
                anySymbol.add(symbol);
            }
            commonSymbols.addAll(Collections.nCopies(
                    (int) Math.sqrt(Math.min(counts.getOrDefault(symbol, 0), COMMON) / 40.0), symbol));
        }
        anySymbol.removeAll(urns.get(Role.FUNCTION));
        commonSymbols.removeAll(urns.get(Role.FUNCTION));
        operands = commonSymbols.stream().filter(Line::isWitness).toList();
    }

    /** Anything but nonsense. */
    Layout sensible(Dice dice) {
        double kind = dice.between(0, 100);
        if (kind > 94) {
            return varied(brief(dice), dice);
        }
        if (kind > 85) {
            return new Rarities(() -> letter(dice), () -> dice.among(phrases), () -> dice.among(entries), dice).any();
        }
        return varied(
                kind < 7 ? table(dice) : kind < 10 ? lines(dice) : kind < 13 ? rarity(dice) : dice.among(formulae),
                dice);
    }

    /** A formula with words. */
    Layout prose(Dice dice) {
        return new Prose(() -> varied(dice.among(pieces), dice), () -> varied(dice.among(entries), dice), dice).any();
    }

    /** So little ink gives no scale, and is what the recogniser sees first of every formula. */
    private Layout brief(Dice dice) {
        return switch (dice.from(0, 4)) {
            case 0 -> accented(Layout.of(letter(dice)), dice);
            case 1 ->
                Layout.of("(")
                        .with(Relation.INSIDE, Rows.stacked(List.of(entry(0.6, dice), entry(0.6, dice))))
                        .with(Relation.RIGHT, Layout.of(")"));
            default -> dice.among(entries);
        };
    }

    Layout real(Dice dice) {
        return dice.among(formulae);
    }

    /** A matrix or cases, often as the right side of an equation. */
    Layout table(Dice dice) {
        Layout table = dice.chance(0.25) ? cases(dice) : matrix(dice);
        return dice.chance(0.5) ? table : Rows.sequence(dice.among(entries), Layout.of("="), table);
    }

    String letter(Dice dice) {
        return dice.among(urns.get(Role.LETTER));
    }

    private static Stream<Layout> parts(Layout node) {
        return node.children().entrySet().stream()
                .filter(e -> e.getKey() != Relation.RIGHT)
                .map(Map.Entry::getValue);
    }

    private void keepAsPart(Layout part) {
        List<Layout> nodes = part.nodes();
        boolean flat = Rows.isFlat(part);
        if (flat && nodes.size() <= 10 && !part.symbol().equals("\\prime")) {
            (nodes.size() <= 3 ? entries : phrases).add(part);
        }
    }

    private Layout varied(Layout formula, Dice dice) {
        double rate = dice.among(List.of(0.0, 0.12, 0.3));
        Map<String, String> swaps = new HashMap<>();
        return Trees.map(formula, node -> {
            Role role = Vocabulary.role(node.symbol());
            boolean swappable =
                    switch (role) {
                        case LETTER, DIGIT, BINARY, RELATION, LARGE -> true;
                        default -> false;
                    };
            if (role == Role.OVER && dice.chance(rate)) {
                return Trees.renamed(node, dice.among(ACCENTS));
            }
            if (!swappable || isInWord(node) || Runs.ALL.contains(node.symbol())) {
                return node;
            }
            double own = role == Role.BINARY || role == Role.RELATION ? rate / 2 : rate;
            Layout swapped = Trees.renamed(
                    node, swaps.computeIfAbsent(node.symbol(), s -> dice.chance(own) ? dice.among(urns.get(role)) : s));
            return role == Role.LETTER && dice.chance(rate / 12) ? accented(swapped, dice) : swapped;
        });
    }

    /** Swapping letters of sin or max would leave few of them. */
    private static boolean isInWord(Layout node) {
        return node.symbol().matches("[a-z]")
                && node.child(Relation.RIGHT)
                        .filter(n -> n.symbol().matches("[a-z]"))
                        .isPresent();
    }

    private static Layout accented(Layout letter, Dice dice) {
        String accent = dice.chance(0.1) ? "\\underline" : dice.among(dice.chance(0.12) ? RARE_ACCENTS : ACCENTS);
        Relation covers = Vocabulary.role(accent) == Role.OVER ? Relation.BELOW : Relation.ABOVE;
        return Trees.renamed(letter, accent).with(covers, Layout.of(letter.symbol()));
    }

    /** Mostly from the symbols that people use most, whose look-alikes then have to be told apart by size and place. */
    Layout nonsense(Dice dice) {
        List<String> symbols = dice.chance(0.55) ? commonSymbols : anySymbol;
        return varied(new Nonsense(() -> dice.among(symbols), dice).formula(), dice);
    }

    /** A real formula's build with other symbols throughout, as in a field whose notation no model has met. */
    Layout scrambled(Dice dice) {
        return Trees.map(dice.among(dice.chance(0.7) ? formulae : phrases), node -> {
            Role role = Vocabulary.role(node.symbol());
            return switch (role) {
                case LETTER, DIGIT -> dice.chance(0.85) ? Trees.renamed(node, dice.among(operands)) : node;
                case BINARY, RELATION, LARGE ->
                    dice.chance(0.5) ? Trees.renamed(node, dice.among(urns.get(role))) : node;
                default -> node;
            };
        });
    }

    private Layout matrix(Dice dice) {
        int rows = dice.among(List.of(1, 2, 2, 2, 2, 2, 3, 3, 3, 4));
        int columns = Math.max(rows == 1 ? 2 : 1, dice.among(List.of(1, 2, 2, 2, 3, 3, 4)));
        boolean dotted = Math.max(rows, columns) > 2 && dice.chance(0.3);
        boolean sparse = rows == columns && !dotted && dice.chance(0.2);
        double emptiness = dice.chance(0.5) ? 1 : 0.5;
        double digits = rows * columns > 6 ? dice.between(0.6, 1) : dice.between(0, 1);
        List<Layout> lines = new ArrayList<>();
        for (int r = 0; r < rows; r++) {
            List<Layout> cells = new ArrayList<>();
            for (int c = 0; c < columns; c++) {
                boolean across = dotted && columns > 2 && c == columns - 2;
                boolean down = dotted && rows > 2 && r == rows - 2;
                if (sparse && r != c && (c < r || emptiness == 1) && dice.chance(0.5 + emptiness / 2)) {
                    cells.add(Layout.of(Vocabulary.EMPTY));
                    continue;
                }
                cells.add(
                        across || down
                                ? Layout.of(!down ? "\\cdots" : across ? "\\ddots" : "\\vdots")
                                : entry(digits, dice));
            }
            lines.add(Rows.chained(cells, Relation.NEXT_CELL));
        }
        List<String> brackets = dice.among(MATRIX_BRACKETS);
        Layout open = Layout.of(brackets.get(0)).with(Relation.INSIDE, Rows.stacked(lines));
        return open.with(Relation.RIGHT, Layout.of(brackets.get(1)));
    }

    private Layout entry(double digits, Dice dice) {
        Layout entry = dice.chance(digits)
                ? Layout.of(dice.chance(0.3) ? "0" : dice.among(urns.get(Role.DIGIT)))
                : dice.among(dice.chance(0.1) ? phrases : entries);
        return dice.chance(0.12) ? Rows.sequence(Layout.of("-"), entry) : entry;
    }

    private Layout cases(Dice dice) {
        boolean conditions = dice.chance(0.7);
        List<Layout> lines = new ArrayList<>();
        for (int count = dice.chance(0.8) ? 2 : 3; lines.size() < count; ) {
            Layout value = conditions ? entry(0.4, dice) : statement(dice.among(phrases), dice);
            Layout condition = statement(Layout.of(letter(dice)), dice);
            condition = dice.chance(0.5) ? Rows.sequence(Layout.of(Runs.WORD), condition) : condition;
            condition = lines.size() == count - 1 && dice.chance(0.35) ? Layout.of(Runs.WORD) : condition;
            value = conditions && dice.chance(0.3) ? Rows.sequence(value, Layout.of(",")) : value;
            lines.add(conditions ? Rows.chained(List.of(value, condition), Relation.NEXT_CELL) : value);
        }
        return Layout.of("\\{").with(Relation.INSIDE, Rows.stacked(lines));
    }

    private Layout statement(Layout left, Dice dice) {
        return Rows.sequence(
                left,
                Layout.of(dice.among(List.of("=", "=", "<", ">", "\\leq", "\\geq", "\\neq", "\\in"))),
                entry(0.6, dice));
    }

    private Layout lines(Dice dice) {
        boolean continued = dice.chance(0.6);
        List<Layout> lines = new ArrayList<>();
        for (int count = dice.chance(0.75) ? 2 : 3; lines.size() < count; ) {
            Layout right = Rows.sequence(
                    Layout.of(dice.chance(0.85) ? "=" : "\\leq"), dice.among(dice.chance(0.7) ? phrases : entries));
            lines.add(
                    continued && !lines.isEmpty()
                            ? right
                            : Rows.sequence(dice.among(dice.chance(0.5) ? phrases : entries), right));
        }
        return Rows.stacked(lines);
    }

    /** Braces with labels, stacked limits, labelled relations, tall exponents and the rarer function names. */
    private Layout rarity(Dice dice) {
        Layout phrase = dice.among(phrases);
        Layout label = dice.among(entries);
        Layout term =
                switch (dice.from(0, 7)) {
                    case 0 ->
                        Layout.of("\\underbrace").with(Relation.ABOVE, phrase).with(Relation.SUB, label);
                    case 1 ->
                        dice.chance(0.6)
                                ? Layout.of("\\overbrace")
                                        .with(Relation.BELOW, phrase)
                                        .with(Relation.SUP, label)
                                : Layout.of(dice.among(List.of("\\overline", "\\hat", "\\vec")))
                                        .with(Relation.BELOW, phrase);
                    case 2 ->
                        Layout.of(dice.chance(0.7) ? "\\sum" : "\\prod")
                                .with(
                                        Relation.SUB,
                                        Rows.stacked(List.of(
                                                statement(Layout.of(letter(dice)), dice),
                                                statement(Layout.of(letter(dice)), dice))));
                    case 3 ->
                        Rows.sequence(
                                label,
                                Layout.of(dice.among(List.of(
                                                "=",
                                                "=",
                                                "\\rightarrow",
                                                "\\rightarrow",
                                                "\\sim",
                                                "\\leq",
                                                "\\Rightarrow",
                                                "\\cong")))
                                        .with(Relation.SUP, dice.among(entries)));
                    case 4 -> Layout.of("\\iint").with(Relation.SUB, label);
                    case 5 -> Layout.of(letter(dice)).with(Relation.SUP, tallExponent(label, dice));
                    default ->
                        Writable.of(Layout.of(dice.among(urns.get(Role.FUNCTION))))
                                .orElseThrow();
                };
        return dice.chance(0.5)
                ? Rows.sequence(term, dice.among(entries))
                : Rows.sequence(label, Layout.of("+"), term, dice.among(entries));
    }

    private Layout tallExponent(Layout part, Dice dice) {
        if (dice.chance(0.5)) {
            return Layout.of("\\sqrt").with(Relation.INSIDE, part);
        }
        return Rows.sequence(
                Layout.of("-"),
                Layout.of("\\frac").with(Relation.ABOVE, part).with(Relation.BELOW, dice.among(entries)));
    }
}
