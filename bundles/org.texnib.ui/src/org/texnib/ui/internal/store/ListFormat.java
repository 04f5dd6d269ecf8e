package org.texnib.ui.internal.store;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.texnib.recognition.internal.storage.Format;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.StoredLine;

/**
 * A stored list, with a row for each item.
 *
 * @param <T> the item
 */
record ListFormat<T>(String name, int version, Function<T, List<String>> writer, RowReader<T> reader)
        implements Format<List<T>> {
    /** In each row the document and a draft; a document's first is the one in sight. Version 1 has no documents. */
    static final ListFormat<PendingDraft> DRAFTS =
            new ListFormat<>("drafts", 3, ListFormat::fieldsOf, ListFormat::draftIn);

    /** In each row the time, the document, the LaTeX as inserted and plain, and the draft. */
    static final ListFormat<PastFormula> HISTORY =
            new ListFormat<>("history", 2, ListFormat::fieldsOf, ListFormat::formulaIn);

    /** Reads one item. */
    interface RowReader<T> {
        T read(StoredLine row, int version) throws FormatException;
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
            items.add(reader.read(row, fileVersion));
        }
        return items;
    }

    private static List<String> fieldsOf(PendingDraft pending) {
        List<String> fields = new ArrayList<>(List.of(pending.document()));
        fields.addAll(DraftFields.write(pending.draft()));
        return fields;
    }

    private static PendingDraft draftIn(StoredLine row, int version) throws FormatException {
        return version == 1
                ? new PendingDraft("", DraftFields.read(row, 0))
                : new PendingDraft(row.text(0), DraftFields.read(row, 1));
    }

    private static List<String> fieldsOf(PastFormula formula) {
        List<String> fields = new ArrayList<>(
                List.of(formula.time().toString(), formula.document(), formula.latex(), formula.plainLatex()));
        fields.addAll(DraftFields.write(formula.draft()));
        return fields;
    }

    private static PastFormula formulaIn(StoredLine row, int version) throws FormatException {
        try {
            return new PastFormula(
                    Instant.parse(row.text(0)), row.text(1), row.text(2), row.text(3), DraftFields.read(row, 4));
        } catch (DateTimeException mistake) {
            throw row.damaged("the first field is not a time");
        }
    }
}
