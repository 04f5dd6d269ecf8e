package org.texnib.evaluation.sources;

import java.io.IOException;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.FileBytes;

/**
 * One ink file, not yet read.
 *
 * @param name its path, or its path inside its zip
 * @param location the same with the path of the zip before it, for messages
 */
public record InkSource(String name, String location, Content content) {
    /** Loads the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        byte[] load() throws IOException;
    }

    /** Stands for a path that gave no files, so that it is reported in its turn. */
    static InkSource failing(String location, String reason) {
        return new InkSource(location, location, () -> {
            throw new InkException(location, reason);
        });
    }

    /** Reads the file, and refuses one without strokes. */
    public InkDocument read() throws InkException {
        InkDocument document = parse();
        if (document.file().ink().isEmpty()) {
            throw new InkException(location, "the file has no strokes");
        }
        return document;
    }

    private InkDocument parse() throws InkException {
        try {
            return InkDocument.parse(location, content.load());
        } catch (InkException e) {
            throw e;
        } catch (IOException e) {
            throw new InkException(location, FileBytes.reason(e));
        }
    }
}
