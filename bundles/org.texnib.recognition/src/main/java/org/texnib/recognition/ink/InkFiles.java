package org.texnib.recognition.ink;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.recognition.internal.inkfiles.InkContent;
import org.texnib.recognition.internal.inkfiles.InkMlWriter;

/**
 * Reads InkML and SCG ink, told apart by content, and writes InkML. A point that repeats the one before it is dropped.
 * Every method is safe to call from any thread.
 */
public final class InkFiles {
    private InkFiles() {}

    /** The strokes of a file; there may be none. */
    public static Ink read(Path file) throws InkException {
        return open(file).ink();
    }

    /** The strokes and annotations of a file. */
    public static InkFile open(Path file) throws InkException {
        byte[] content;
        try {
            content = FileBytes.read(file);
        } catch (IOException e) {
            throw new InkException(file.toString(), FileBytes.reason(e));
        }
        return parse(file.toString(), content);
    }

    /** The strokes and annotations in these bytes. The name serves only for the result and for messages. */
    public static InkFile parse(String name, byte[] content) throws InkException {
        try {
            InkContent parsed = InkContent.parse(content);
            return new InkFile(
                    name, new Ink(parsed.strokes().stream().map(Stroke::of).toList()), parsed.annotations());
        } catch (IOException e) {
            throw new InkException(name, e.getMessage());
        }
    }

    /** An InkML document, to be saved as UTF-8, that reads back with the same coordinates. */
    public static String toInkMl(Ink ink, Map<String, String> annotations) {
        return InkMlWriter.write(
                ink.strokes().stream().map(InkFiles::coordinates).toList(), annotations);
    }

    private static double[] coordinates(Stroke stroke) {
        return stroke.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}
