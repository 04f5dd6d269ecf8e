package org.texnib.recognition.internal.storage;

import java.util.List;
import org.texnib.recognition.ink.Ink;

/**
 * One line of a stored file.
 *
 * @param line its number, from 1
 */
public record StoredLine(int line, List<String> fields) {
    /** Copies the fields. */
    public StoredLine {
        fields = List.copyOf(fields);
    }

    /** The field with this index, from 0. */
    public String text(int index) throws FormatException {
        if (index >= fields.size()) {
            throw damaged("field " + (index + 1) + " is missing");
        }
        return fields.get(index);
    }

    /** A field that holds a whole number. */
    public long number(int index) throws FormatException {
        try {
            return Long.parseLong(text(index).strip());
        } catch (NumberFormatException e) {
            throw damaged("field " + (index + 1) + " is not a whole number");
        }
    }

    /** A field that {@link InkText#write} made. */
    public Ink ink(int index) throws FormatException {
        try {
            return InkText.read(text(index));
        } catch (IllegalArgumentException e) {
            throw damaged(e.getMessage());
        }
    }

    /** The exception to throw when this row makes no sense. */
    public FormatException damaged(String cause) {
        return new FormatException("line " + line + ": " + cause);
    }
}
