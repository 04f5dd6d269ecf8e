package org.texnib.latex.internal.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The font of a symbol or a word. */
public enum Style {
    /** What mathematics has by itself. */
    PLAIN(""),
    BOLD("\\mathbf"),
    BOLD_ITALIC("\\boldsymbol"),
    UPRIGHT("\\mathrm"),
    ITALIC("\\mathit"),
    SANS("\\mathsf"),
    TYPEWRITER("\\mathtt"),
    CALLIGRAPHIC("\\mathcal"),
    SCRIPT("\\mathscr"),
    FRAKTUR("\\mathfrak"),
    BLACKBOARD("\\mathbb"),
    OPERATOR("\\operatorname"),
    OPERATOR_WITH_LIMITS("\\operatorname*"),
    TEXT("\\text"),
    TEXT_BOLD("\\textbf"),
    TEXT_ITALIC("\\textit"),
    TEXT_SANS("\\textsf"),
    TEXT_TYPEWRITER("\\texttt"),
    SMALL_CAPITALS("\\textsc");

    private static final Map<String, Style> BY_COMMAND =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Style::command, style -> style));

    private static final Map<String, String> SYNONYMS = Vocabulary.pairs("\\bm \\boldsymbol \\pmb \\boldsymbol"
            + " \\Bbb \\mathbb \\mathds \\mathbb \\mathbbm \\mathbb \\frak \\mathfrak \\mathup \\mathrm"
            + " \\mathsfit \\mathsf \\textrm \\text \\textnormal \\text \\textup \\text \\mbox \\text \\hbox \\text"
            + " \\emph \\textit \\textsl \\textit");

    private final String command;

    Style(String command) {
        this.command = command;
    }

    /** The style that a command gives its argument. */
    public static Optional<Style> of(String command) {
        return command.equals("\\mathnormal")
                ? Optional.of(PLAIN)
                : Optional.ofNullable(
                        command.isEmpty() ? null : BY_COMMAND.get(SYNONYMS.getOrDefault(command, command)));
    }

    public String command() {
        return command;
    }

    /** Whether its argument is text, in which spaces count. */
    public boolean isText() {
        return compareTo(TEXT) >= 0;
    }

    public boolean isOperator() {
        return this == OPERATOR || this == OPERATOR_WITH_LIMITS;
    }

    /** Whether a pen can show it. */
    public boolean isDrawn() {
        return this == CALLIGRAPHIC || this == SCRIPT || this == BLACKBOARD;
    }

    /** Whether TeX has this font for that symbol. {@code \mathbf{\sigma}} is a plain sigma. */
    public boolean changes(String base) {
        boolean letter = Vocabulary.isLatinLetter(base);
        boolean upright = Vocabulary.isDigit(base) || Vocabulary.GREEK_CAPITALS.contains(base);
        return switch (this) {
            case PLAIN -> false;
            case BOLD_ITALIC -> !Vocabulary.hasArguments(base) && !Vocabulary.isGap(base);
            case BOLD, ITALIC, SANS, TYPEWRITER -> letter || upright;
            case CALLIGRAPHIC, SCRIPT, FRAKTUR, BLACKBOARD -> letter || Vocabulary.isDigit(base);
            default -> letter;
        };
    }
}
