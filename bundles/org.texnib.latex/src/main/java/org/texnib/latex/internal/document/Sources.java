package org.texnib.latex.internal.document;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The text of a paper's files: what an editor holds, or else what is saved. */
public final class Sources {
    private static final int LARGEST_MEGABYTES = 16;
    private static final int SAMPLE = 512;
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private final Map<Path, Optional<String>> texts = new HashMap<>();

    /** Lets a text stand in for a file, which need not exist. */
    void put(Path file, String text) {
        texts.put(identity(file), Optional.of(text));
    }

    /** The file's text; empty if it cannot be read. */
    Optional<String> text(Path file) {
        return texts.computeIfAbsent(identity(file), path -> {
            try {
                return Optional.of(read(path));
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }

    /** The readable file that TeX would take for that name in that folder. */
    Optional<Path> find(Path folder, String name, String extension) {
        String bare = name.strip().replace("\"", "");
        try {
            // Packages and classes always have their extension; \input tries the name as it is, too.
            List<String> names = extension.equals(".tex") ? List.of(bare + extension, bare) : List.of(bare + extension);
            return names.stream()
                    .map(folder::resolve)
                    .filter(path -> text(path).isPresent())
                    .findFirst();
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    /** A preamble that parts at several depths share climbs from the part's folder, which may be too far for its own. */
    Optional<Path> findAbove(Path folder, String name, String extension) {
        return name.startsWith("../")
                ? find(folder, name.substring(3), extension).or(() -> findAbove(folder, name.substring(3), extension))
                : Optional.empty();
    }

    /** One path for all the ways to a file. */
    static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notSaved) {
            return file.toAbsolutePath().normalize();
        }
    }

    static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        return absolute.getParent() == null ? absolute : absolute.getParent();
    }

    /**
     * The text of a file in any usual encoding.
     *
     * @throws IOException naming the cause
     */
    public static String read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        if (Files.size(file) > LARGEST_MEGABYTES << 20) {
            throw new IOException(file + " is larger than " + LARGEST_MEGABYTES + " MB");
        }
        String text;
        try {
            text = decode(Files.readAllBytes(file));
        } catch (AccessDeniedException denied) {
            throw new IOException(file + " may not be read", denied);
        }
        if (text.startsWith("%PDF-") || text.lastIndexOf('\0', Math.min(SAMPLE, text.length() / 2)) >= 0) {
            throw new IOException(file + " is not LaTeX source");
        }
        return text;
    }

    private static String decode(byte[] bytes) {
        for (Charset charset : UNICODE) {
            ByteBuffer mark = ByteBuffer.wrap(BYTE_ORDER_MARK.getBytes(charset));
            int size = mark.remaining();
            if (bytes.length >= size && ByteBuffer.wrap(bytes, 0, size).equals(mark)) {
                return new String(bytes, size, bytes.length - size, charset);
            }
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException legacy) {
            // Which code page it is does not matter: commands and delimiters are ASCII in all of them.
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
