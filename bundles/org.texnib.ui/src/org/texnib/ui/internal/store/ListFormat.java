package org.texnib.ui.internal.store;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.texnib.recognition.internal.storage.Format;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.StoredLine;
import org.texnib.ui.internal.draft.Draft;

/**
 * A stored list, with a row for each item.
 *
 * @param <T> the item
 */
record ListFormat<T>(String name, int version, Function<T, List<String>> writer, RowReader<T> reader)
        implements Format<List<T>> {
    /** A draft in each row; the first is the one being written. */
    static final ListFormat<Draft> DRAFTS =
            new ListFormat<>("drafts", 1, DraftFields::write, row -> DraftFields.read(row, 0));

    /** In each row the time, the document, the LaTeX as inserted and plain, and the draft. */
    static final ListFormat<PastFormula> HISTORY =
            new ListFormat<>("history", 1, ListFormat::fieldsOf, ListFormat::formulaIn);

    /** Reads one item. */
    interface RowReader<T> {
        T read(StoredLine row) throws FormatException;
    }

    @Override
    public List<T> empty() {
        return List.of();
    }

    @Override
    public List<List<String>> write(List<T> items) {
        return items.stream().map(writer).toList();
    }

    @Override
    public List<T> read(List<StoredLine> rows, int fileVersion) throws FormatException {
        List<T> items = new ArrayList<>();
        for (StoredLine row : rows) {
            items.add(reader.read(row));
        }
        return items;
    }

    private static List<String> fieldsOf(PastFormula formula) {
        List<String> fields = new ArrayList<>(
                List.of(formula.time().toString(), formula.document(), formula.latex(), formula.plainLatex()));
        fields.addAll(DraftFields.write(formula.draft()));
        return fields;
    }

    private static PastFormula formulaIn(StoredLine row) throws FormatException {
        try {
            return new PastFormula(
                    Instant.parse(row.text(0)), row.text(1), row.text(2), row.text(3), DraftFields.read(row, 4));
        } catch (DateTimeException mistake) {
            throw row.damaged("the first field is not a time");
        }
    }
}
