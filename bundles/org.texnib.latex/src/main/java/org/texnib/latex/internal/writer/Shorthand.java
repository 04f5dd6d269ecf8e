package org.texnib.latex.internal.writer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Normaliser;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One way to call a macro, as a pattern of terms, so that it is found however its body spells brackets and spaces. */
public final class Shorthand {
    /**
     * How the macro is typed.
     *
     * @param given the parameters that get an argument or a flag, in order
     * @param givenWhenTall the same, for content that the macro's brackets must grow with
     * @param openings what the macro would take for an argument of its own if it came next
     * @param spaced whether it starts with a space of its own
     */
    public record Call(
            String macro, List<Parameter> given, List<Parameter> givenWhenTall, Set<String> openings, boolean spaced) {}

    private final Call call;
    private final Layout body;
    private final List<Term> pattern;
    private final List<String> symbols;

    /** The body is what the call shows, with {@link Placeholders} for its arguments. It is no table. */
    public Shorthand(Call call, Layout body) {
        this.call = call;
        this.body = Normaliser.of(body, Normaliser.WRITABLE_DEPTH);
        pattern = Row.of(this.body, Place.LINE).terms();
        symbols = this.body.nodes().stream()
                .map(Layout::symbol)
                .filter(symbol -> Placeholders.index(Atom.of(symbol).base()) < 0 && !symbol.equals(Vocabulary.NOTHING))
                .toList();
    }

    public Call call() {
        return call;
    }

    public Layout body() {
        return body;
    }

    /** The symbols that the macro itself supplies. */
    public List<String> symbols() {
        return symbols;
    }

    /** Whether an argument comes first or last, so that no symbol of the macro's says where it ends. */
    public boolean isOpenEnded() {
        return Stream.of(pattern.get(0), pattern.get(pattern.size() - 1))
                .anyMatch(term -> Placeholders.index(term.name()) >= 0);
    }

    boolean spacesItself(String typed) {
        return call.spaced() && new Tokens(typed).next().equals(call.macro());
    }

    /** The use of the macro that starts at that index of the row. */
    Optional<MacroUse> at(Row row, int start, Place place) {
        Term first = pattern.get(0);
        Term term = row.get(start);
        if (first.name().equals(Vocabulary.NOTHING) && pattern.size() == 1) {
            return asScript(row, start, place);
        } else if (pattern.size() == 1 && first.parts().isEmpty() && symbols.size() == 1) {
            return isOwnSymbol(term)
                    ? Optional.of(new MacroUse(
                            this, row, place, start, start + 1, new Match(List.of(), term.symbols()), term.parts()))
                    : Optional.empty();
        } else if (!PatternSearch.mayStart(first, term)) {
            return Optional.empty();
        }
        PatternSearch search = new PatternSearch();
        int end = search.from(pattern, row, start);
        if (end < 0
                || splitsOperand(row, start, end)
                || !row.isBalanced(start, end)
                || splitsWord(row, start)
                || splitsWord(row, end)) {
            return Optional.empty();
        }
        Map<Relation, Layout> scripts = new EnumMap<>(Relation.class);
        Term last = pattern.get(pattern.size() - 1);
        if (Placeholders.index(last.name()) < 0) {
            scripts.putAll(row.get(end - 1).parts());
            scripts.keySet().removeAll(last.parts().keySet());
        }
        return Optional.of(new MacroUse(this, row, place, start, end, search.match(), scripts));
    }

    /** Whether the macro is a superscript, which is typed after its base. */
    boolean isScript() {
        return pattern.size() == 1 && pattern.get(0).name().equals(Vocabulary.NOTHING);
    }

    private Optional<MacroUse> asScript(Row row, int index, Place place) {
        Term term = row.get(index);
        PatternSearch search = new PatternSearch();
        boolean found = pattern.get(0).parts().keySet().equals(Set.of(Relation.SUP))
                && term.endsOperand()
                && term.part(Relation.SUP)
                        .filter(script -> search.part(pattern.get(0).parts().get(Relation.SUP), script))
                        .isPresent();
        return found
                ? Optional.of(new MacroUse(this, row, place, index, index + 1, search.match(), Map.of()))
                : Optional.empty();
    }

    /** A macro for one bracket would leave its partner behind, and a label needs the relation's own command. */
    private boolean isOwnSymbol(Term term) {
        boolean same = term.name().equals(symbols.get(0))
                || term.symbols().size() == 1 && term.symbols().get(0).symbol().equals(symbols.get(0));
        return same
                && !term.isTable()
                && !Set.of(Role.OPEN, Role.CLOSE, Role.FENCE).contains(term.role())
                && !(term.role() == Role.RELATION && term.hasScripts() && TermWriter.isLabelled(term));
    }

    /** A macro for a relation between its arguments must take the whole of each side. */
    private boolean splitsOperand(Row row, int start, int end) {
        return isOpenEnded()
                && pattern.stream().anyMatch(term -> term.role() == Role.RELATION || term.role() == Role.BINARY)
                && (start > 0
                                && (row.get(start - 1).endsOperand()
                                        || row.get(start - 1).role() == Role.BINARY)
                        || end < row.size()
                                && (row.get(end).startsOperand() || row.get(end).role() == Role.BINARY));
    }

    /** Whether the index lies inside a number, or inside a run of three letters or more. */
    private static boolean splitsWord(Row row, int index) {
        if (index == 0 || index >= row.size() || !row.get(index - 1).parts().isEmpty()) {
            return false;
        }
        IntPredicate letter = at -> at >= 0
                && at < row.size()
                && Vocabulary.isLatinLetter(row.get(at).name());
        return row.get(index).role() == Role.DIGIT && row.get(index - 1).role() == Role.DIGIT
                || letter.test(index) && letter.test(index - 1) && (letter.test(index + 1) || letter.test(index - 2));
    }
}
