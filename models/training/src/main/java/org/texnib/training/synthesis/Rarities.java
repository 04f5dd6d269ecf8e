package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Structures that the corpora have too few of.
 *
 * @param letters supplies any letter
 * @param phrases supplies formulae of about half a dozen symbols
 * @param entries supplies formulae of a few symbols
 */
record Rarities(Supplier<String> letters, Supplier<Layout> phrases, Supplier<Layout> entries, Dice dice) {
    Layout any() {
        return switch (dice.from(0, 16)) {
            case 15, 16 -> inference();
            case 12, 13 ->
                dice.chance(0.25)
                        ? interval()
                        : Rows.sequence(
                                entries.get(),
                                Layout.of(dice.among(List.of("\\in", "=", "\\rightarrow", "\\subset", "\\times"))),
                                interval());
            case 14 -> within(marked());
            case 10 -> within(integrals());
            case 11 -> within(Rows.sequence(barred(), entries.get()));
            case 0 -> within(nestedRoot());
            case 1 -> Rows.sequence(dice.chance(0.5) ? entries.get() : figure(), Layout.of("="), degrees());
            case 2 -> Rows.sequence(figure(), Layout.of(dice.among(List.of("=", "\\cong", "\\sim"))), figure());
            case 3 -> dice.chance(0.3) ? prescripted() : within(prescripted());
            case 4 ->
                dice.chance(0.6)
                        ? boxed(Rows.sequence(
                                entries.get(), Layout.of("="), dice.chance(0.5) ? entries.get() : phrases.get()))
                        : Rows.sequence(phrases.get(), Layout.of("="), boxed(entries.get()));
            case 5 -> within(Rows.sequence(derivative(), entries.get()));
            case 6 ->
                Rows.sequence(
                        entries.get(),
                        Layout.of(dice.among(Vocabulary.where(s -> s.role() == Role.RELATION))),
                        entries.get());
            case 7 ->
                Rows.sequence(
                        entries.get(),
                        Layout.of(dice.among(
                                Vocabulary.where(s -> s.role() == Role.BINARY || s.role() == Role.RELATION))),
                        entries.get());
            default -> sideBySide();
        };
    }

    private Layout within(Layout term) {
        Layout sign = Layout.of(dice.among(List.of("=", "=", "+", "\\rightarrow")));
        return dice.chance(0.5) ? Rows.sequence(term, sign, entries.get()) : Rows.sequence(entries.get(), sign, term);
    }

    private Layout nestedRoot() {
        Layout inner = Layout.of("\\sqrt").with(Relation.INSIDE, entries.get());
        Layout content =
                switch (dice.from(0, 2)) {
                    case 0 -> inner;
                    case 1 -> Rows.sequence(inner, Layout.of(dice.chance(0.5) ? "+" : "-"), entries.get());
                    default -> Rows.sequence(entries.get(), Layout.of("+"), inner);
                };
        return Layout.of("\\sqrt").with(Relation.INSIDE, content);
    }

    /** Notes are full of these signs, often at the start of a line; printed formulae have words for them. */
    private Layout inference() {
        Layout step = Rows.sequence(
                Layout.of(dice.among(List.of(
                        "\\Rightarrow", "\\Rightarrow", "\\Leftrightarrow", "\\Leftrightarrow", "\\therefore"))),
                statement());
        return dice.chance(0.5) ? step : Rows.sequence(statement(), step);
    }

    private Layout statement() {
        return Rows.sequence(
                dice.chance(0.6) ? Layout.of(letters.get()) : entries.get(),
                Layout.of(dice.among(List.of("=", "=", "=", "\\in", ">", "\\leq"))),
                dice.chance(0.7) ? entries.get() : phrases.get());
    }

    /** Its brackets need not match, so only the ink can name them. */
    private Layout interval() {
        Layout infinity = Layout.of("\\infty");
        return Rows.sequence(
                Layout.of(dice.among(List.of("(", "(", "(", "[", "[", "[", "]"))),
                dice.chance(0.15) ? Rows.sequence(Layout.of("-"), infinity) : entries.get(),
                Layout.of(dice.chance(0.9) ? "," : ";"),
                dice.chance(0.2) ? infinity : entries.get(),
                Layout.of(dice.among(List.of(")", ")", ")", "]", "]", "]", "["))));
    }

    /** An operator's sign without its operands: a dual, a transpose, a quotient. */
    private Layout marked() {
        Layout letter = Layout.of(letters.get());
        return dice.chance(0.25)
                ? Rows.sequence(letter, Layout.of("/"), Layout.of("\\sim"))
                : letter.with(
                        dice.chance(0.7) ? Relation.SUP : Relation.SUB,
                        Layout.of(dice.among(
                                List.of("\\vee", "\\top", "\\perp", "\\dagger", "\\times", "\\circ", "*", "+", "-"))));
    }

    /** Two or three signs with one domain. */
    private Layout integrals() {
        List<Layout> terms = new ArrayList<>(Collections.nCopies(dice.from(1, 2), Layout.of("\\int")));
        terms.add(Layout.of("\\int").with(Relation.SUB, Layout.of(letters.get())));
        return Rows.sequence(Layout.row(terms), entries.get(), Layout.of("d"), Layout.of(letters.get()));
    }

    /** Two bars over a letter, or one over or under something tall. */
    private Layout barred() {
        if (dice.chance(0.4)) {
            return Layout.of("\\overline")
                    .with(Relation.BELOW, Layout.of("\\overline").with(Relation.BELOW, Layout.of(letters.get())));
        }
        Layout covered = dice.chance(0.5)
                ? Layout.of("\\int")
                        .with(Relation.SUB, Layout.of(letters.get()))
                        .with(Relation.SUP, Layout.of(letters.get()))
                : dice.chance(0.5) ? Layout.of("\\lim") : entries.get();
        return dice.chance(0.6)
                ? Layout.of("\\underline").with(Relation.ABOVE, covered)
                : Layout.of("\\overline").with(Relation.BELOW, covered);
    }

    private Layout degrees() {
        List<Layout> digits = new ArrayList<>(number(dice.chance(0.5) ? 15 * dice.from(1, 24) : dice.from(1, 99))
                .baseline());
        digits.add(digits.remove(digits.size() - 1).with(Relation.SUP, Layout.of("\\circ")));
        return Layout.row(digits);
    }

    private Layout figure() {
        return Rows.sequence(Layout.of(dice.chance(0.5) ? "\\triangle" : "\\angle"), capital(), capital(), capital());
    }

    /** The network knows a script before a symbol as ABOVE or BELOW it, like the index of a root. */
    private Layout prescripted() {
        Layout base = dice.chance(0.8) ? capital() : Layout.of(letters.get());
        Supplier<Layout> script =
                () -> dice.chance(0.7) ? number(dice.from(1, dice.chance(0.5) ? 9 : 240)) : Layout.of(letters.get());
        double kind = dice.between(0, 1);
        base = kind < 0.75 ? base.with(Relation.ABOVE, script.get()) : base;
        base = kind > 0.45 ? base.with(Relation.BELOW, script.get()) : base;
        return dice.chance(0.3) ? base.with(Relation.SUB, script.get()) : base;
    }

    private Layout derivative() {
        return Layout.of(dice.chance(0.65) ? "\\partial" : "\\nabla")
                .with(
                        Relation.SUB,
                        Layout.of(dice.among(List.of(
                                "x", "y", "z", "t", "i", "j", "r", "\\mu", "\\nu", "\\alpha", "\\beta", "\\theta"))));
    }

    /** Statements with wide gaps between them. */
    private Layout sideBySide() {
        List<Layout> parts = new ArrayList<>();
        for (int left = dice.from(2, 3); left > 0; left--) {
            parts.add(statement());
            if (left > 1 && dice.chance(0.5)) {
                parts.add(Layout.of(dice.chance(0.6) ? "," : ";"));
            }
            parts.add(Layout.of(Vocabulary.GAP));
            if (left > 1 && dice.chance(0.2)) {
                parts.add(Layout.of("\\forall"));
            }
        }
        return Rows.chained(parts, Relation.RIGHT);
    }

    private static Layout boxed(Layout content) {
        return Layout.of("\\boxed").with(Relation.INSIDE, content);
    }

    private Layout capital() {
        return Layout.of(Character.toString(dice.from('A', 'Z')));
    }

    private static Layout number(int value) {
        return Layout.row(
                Stream.of(Integer.toString(value).split("")).map(Layout::of).toList());
    }
}
