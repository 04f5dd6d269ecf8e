package org.texnib.recognition.internal.storage;

import java.util.List;

/**
 * How one kind of value becomes rows of text and back.
 *
 * @param <T> the value
 */
public interface Format<T> {
    /** One lower-case word for the first line and for messages, such as {@code profile}. */
    String name();

    /** The version that {@link #write} gives, from 1. Raise it whenever an older reader would misread the rows. */
    int version();

    /** The value where there is no file. */
    T empty();

    /** The fields of each row. They may hold any text; {@link InkText#write} makes one from ink. */
    List<List<String>> write(T value);

    /**
     * The value of these rows.
     *
     * @param version of the file; never above {@link #version()}
     * @throws FormatException if they are damaged; see {@link StoredLine#damaged}
     */
    T read(List<StoredLine> rows, int version) throws FormatException;
}
