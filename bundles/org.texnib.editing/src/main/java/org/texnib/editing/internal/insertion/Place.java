package org.texnib.editing.internal.insertion;

import java.util.List;
import org.texnib.editing.internal.text.Nearby;
import org.texnib.editing.internal.text.Table;
import org.texnib.editing.internal.text.Token;
import org.texnib.recognition.document.Formula;

/** What a caret or a selection says about whether the user wants to write something new, or to change a formula. */
public enum Place {
    /** Outside mathematics. */
    PROSE,
    /** Where something new goes in a formula: a selection, an empty formula or cell, a new row, or the end of a row. */
    OPENING,
    /** Anywhere else in a formula. */
    FORMULA;

    public static Place at(String text, int offset, int length) {
        return Nearby.formulaAt(text, offset)
                .filter(formula -> formula.start() < offset && offset < formula.end())
                .map(formula -> length > 0 || isOpening(text, offset, formula) ? OPENING : FORMULA)
                .orElse(PROSE);
    }

    private static boolean isOpening(String text, int offset, Formula formula) {
        return text.substring(formula.contentStart(), formula.contentEnd()).isBlank()
                || Table.at(text, offset, formula)
                        .filter(table -> Rows.isOnBlankLine(text, offset) || isOpening(text, offset, table))
                        .isPresent();
    }

    private static boolean isOpening(String text, int offset, Table table) {
        Table.Row row = table.rowAt(text, offset);
        List<Token> before =
                row.content().stream().filter(token -> token.start() < offset).toList();
        List<Token> after = row.content().subList(before.size(), row.content().size());
        boolean emptyCell = (before.isEmpty() || before.get(before.size() - 1).is("&"))
                && (after.isEmpty() || after.get(0).is("&"));
        return table.kind() != Table.Kind.SINGLE && (after.isEmpty() || emptyCell);
    }
}
