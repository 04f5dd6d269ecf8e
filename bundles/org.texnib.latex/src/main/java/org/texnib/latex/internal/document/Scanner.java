package org.texnib.latex.internal.document;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Definitions;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.source.Tokens;

/** Follows the mode through LaTeX source in one pass. Source that is being edited is often broken, so it never fails. */
public final class Scanner {
    private static final Set<String> INLINE_VERBATIM =
            Vocabulary.words("\\verb \\Verb \\lstinline \\mintinline \\url \\path \\href \\nolinkurl");
    private static final Set<String> WITH_COLUMNS = Vocabulary.words("alignat xalignat xxalignat IEEEeqnarray empheq");
    private static final Set<String> NEVER_IN_MATH =
            Vocabulary.words("\\par \\item \\chapter \\section \\subsection \\subsubsection \\paragraph");
    private static final int LONGEST_NAME = 60;

    private final String text;
    private final int limit;
    private final Switches switches;
    private final Listener listener;
    private final Tokens tokens;
    private final Nesting nesting = new Nesting();

    /** The mode at the limit, if that lies inside something that the scan steps over. */
    private Optional<Mode> skipped = Optional.empty();

    /** Hears what a scan finds. */
    public interface Listener {
        /** An outermost formula has ended. */
        default void formula(FormulaPlace formula) {}

        /** A letter of running text follows white space there. */
        default void word(int start) {}

        /** A macro is defined, inside so many groups and environments. */
        default void definition(Macro macro, int depth, int end) {}

        /** Only so many groups and environments are still open. */
        default void groupEnds(int depth, int end) {}

        /** A command that does not change the mode. The listener may take its arguments. */
        default void command(String name, Tokens tokens, int depth) {}

        /** Where the scan stops at the latest. */
        default int end() {
            return Integer.MAX_VALUE;
        }

        /** The preamble ends. */
        default void documentBegins() {}

        /** Whether to go on after the end of the document, where TeX stops. */
        default boolean readsPastEnd() {
            return true;
        }
    }

    private Scanner(String text, int limit, Switches switches, Listener listener) {
        this.text = text;
        this.limit = limit;
        this.switches = switches;
        this.listener = listener;
        tokens = new Tokens(text);
    }

    /** The mode of what is typed at the offset. */
    public static Mode modeAt(String text, int offset, Switches switches) {
        Objects.checkIndex(offset, text.length() + 1);
        Scanner scanner = new Scanner(text, offset, switches.copy(), new Listener() {});
        scanner.run();
        return scanner.skipped.orElse(scanner.nesting.mode());
    }

    /** Scans the whole text. The switches learn its definitions. */
    public static void scan(String text, Switches switches, Listener listener) {
        new Scanner(text, text.length(), switches, listener).run();
    }

    private void run() {
        while (tokens.position() < Math.min(limit, listener.end())) {
            int depth = nesting.depth();
            int start = tokens.position();
            int end = Tokens.endOfToken(text, start);
            if (end > limit) {
                return;
            }
            tokens.moveTo(end);
            switch (text.charAt(start)) {
                case '\\' -> command(text.substring(start, end), start);
                case '$' -> dollar(start);
                case '{' -> nesting.open("}", nesting.mode(), start, end);
                case '}' -> close("}", start);
                case '%' -> skipLiteral(Lines.endOfLine(text, start), 0);
                case '\n', '\r' -> lineBreak(start);
                default -> character(start);
            }
            if (nesting.depth() < depth) {
                listener.groupEnds(nesting.depth(), tokens.position());
            }
        }
    }

    private void character(int start) {
        if ((start == 0 || Character.isWhitespace(text.charAt(start - 1)))
                && Character.isLetter(text.charAt(start))
                && nesting.mode() == Mode.TEXT) {
            listener.word(start);
        }
    }

    private void lineBreak(int start) {
        int next = start + 1;
        boolean caretIsOnIt = Lines.endOfBlanks(text, next) >= limit;
        if (!text.startsWith("\r\n", start) && Lines.isBlankLine(text, next) && !caretIsOnIt) {
            nesting.endParagraph();
        }
    }

    private void dollar(int start) {
        // A caret between two dollars is in an empty inline formula.
        boolean doubled = start + 1 < limit && text.charAt(start + 1) == '$';
        if (nesting.mode() != Mode.MATH) {
            boolean display = doubled && nesting.mode() == Mode.TEXT;
            tokens.moveTo(start + (display ? 2 : 1));
            nesting.open(display ? "$$" : "$", Mode.MATH, start, tokens.position());
        } else if (nesting.closingOfMath().equals("$")) {
            close("$", start);
        } else if (doubled && nesting.closingOfMath().equals("$$")) {
            tokens.moveTo(start + 2);
            close("$$", start);
        }
    }

    private void command(String name, int start) {
        switch (name) {
            case "\\(" -> nesting.open("\\)", Mode.MATH, start, tokens.position());
            case "\\[" -> openDisplay("\\]", start);
            case "\\)", "\\]" -> close(name, start);
            case "\\begin" -> environmentName().ifPresent(environment -> begin(environment, start));
            case "\\end" -> environmentName().ifPresent(environment -> end(environment, start));
            default -> other(name, start);
        }
    }

    private void other(String name, int start) {
        if (NEVER_IN_MATH.contains(name) && nesting.mode() == Mode.MATH) {
            nesting.abandonFormula();
        }
        if (INLINE_VERBATIM.contains(name)) {
            inlineVerbatim(name);
        } else if (Definitions.startsDefinition(name)) {
            definition(name);
        } else if (switches.openedBy(name).isPresent()) {
            openDisplay(switches.openedBy(name).get(), start);
        } else if (switches.closedBy(name).isPresent()) {
            close(switches.closedBy(name).get(), start);
        } else {
            switches.argumentOf(name, nesting.mode())
                    .ifPresentOrElse(
                            mode -> argument(mode, start), () -> listener.command(name, tokens, nesting.depth()));
        }
    }

    private void definition(String command) {
        Optional<Macro> macro = Definitions.read(command, tokens);
        if (tokens.position() > limit) {
            // The body of a macro is most likely meant for formulae, and then must not have delimiters.
            skipped = Optional.of(Mode.MATH);
        } else if (macro.isPresent()) {
            switches.learn(macro.get());
            listener.definition(macro.get(), nesting.depth(), tokens.position());
        }
    }

    private void argument(Mode mode, int start) {
        int after = tokens.position();
        tokens.accept("*");
        skipOption();
        if (tokens.accept("{") && tokens.position() <= limit) {
            nesting.open("}", mode, start, tokens.position());
        } else {
            tokens.moveTo(after);
        }
    }

    /** Steps over an optional argument that ends on its line. */
    private void skipOption() {
        int start = tokens.position();
        if (text.startsWith("[", start)) {
            int end = indexInLine(']', start);
            tokens.moveTo(text.startsWith("]", end) ? end + 1 : start);
        }
    }

    private Optional<String> environmentName() {
        int start = Lines.endOfBlanks(text, tokens.position());
        if (text.startsWith("{", start)) {
            for (int end = start; end < Math.min(limit, start + LONGEST_NAME); end++) {
                if (text.charAt(end) == '}') {
                    tokens.moveTo(end + 1);
                    return Optional.of(text.substring(start + 1, end).strip());
                }
            }
        }
        return Optional.empty();
    }

    private void begin(String environment, int start) {
        if (environment.equals("document")) {
            nesting.abandonFormula();
            listener.documentBegins();
        } else if (Switches.isVerbatimEnvironment(environment)) {
            String closing = "\\end{" + environment + "}";
            int end = text.indexOf(closing, tokens.position());
            skipLiteral(end < 0 ? text.length() : end, end < 0 ? 0 : closing.length());
        } else if (!switches.isMathEnvironment(environment)) {
            boolean table = nesting.mode() == Mode.MATH && environment.matches("tabular\\*?|minipage|tikzpicture");
            nesting.open(environment, table ? Mode.BOXED_TEXT : nesting.mode(), start, tokens.position());
        } else {
            if (WITH_COLUMNS.contains(Switches.unstarred(environment))) {
                skipOption();
                environmentName();
            }
            openDisplay(environment, start);
        }
    }

    private void end(String environment, int start) {
        close(environment, start);
        if (environment.equals("document") && !listener.readsPastEnd()) {
            tokens.moveTo(text.length());
        }
    }

    private void openDisplay(String closing, int start) {
        // A diagram may stand in a formula; any other display shows that the one before was left open.
        if (nesting.mode() == Mode.MATH && !closing.equals("tikzcd")) {
            nesting.abandonFormula();
        }
        nesting.open(closing, Mode.MATH, start, tokens.position());
    }

    private void close(String closing, int start) {
        nesting.close(closing, start, tokens.position()).ifPresent(listener::formula);
    }

    private void inlineVerbatim(String command) {
        if (text.startsWith("*", tokens.position())) {
            tokens.moveTo(tokens.position() + 1);
        }
        if (!command.equals("\\verb")) {
            skipOption();
        }
        if (command.equals("\\mintinline")) {
            environmentName();
        }
        int start = tokens.position();
        // TikZ has a \path of its own, which a space or a coordinate follows.
        if (start < limit && !Lines.endsLine(text, start) && " \t(".indexOf(text.charAt(start)) < 0) {
            char opening = text.charAt(start);
            int end = indexInLine(opening == '{' && !command.equals("\\verb") ? '}' : opening, start + 1);
            skipLiteral(end, Lines.endsLine(text, end) ? 0 : 1);
        }
    }

    /** Where the character next stands, or else where the line ends. */
    private int indexInLine(char wanted, int from) {
        int index = from;
        while (!Lines.endsLine(text, index) && text.charAt(index) != wanted) {
            index++;
        }
        return index;
    }

    private void skipLiteral(int end, int closingLength) {
        tokens.moveTo(end + closingLength);
        if (limit <= end || limit < tokens.position()) {
            skipped = Optional.of(Mode.LITERAL);
        }
    }
}
