package org.texnib.latex.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the bytes of an ink file into text. The bytes themselves count for more than an XML declaration, because
 * editors change the encoding of a file and leave its declaration as it was.
 */
public final class Encodings {
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z0-9][A-Za-z0-9._-]*)[\"']");
    private static final int HEAD_BYTES = 256;
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 first: its little-endian form begins as that of UTF-16 does. */
    private static final List<Charset> WIDE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Encodings() {}

    /** The text, without a byte-order mark. */
    public static String decode(byte[] content) {
        String text = evident(content)
                .or(() -> declared(content))
                .map(charset -> new String(content, charset))
                .orElseGet(() -> utf8OrWindows(content));
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    private static Optional<Charset> evident(byte[] content) {
        if (head(content, StandardCharsets.UTF_8).startsWith(BYTE_ORDER_MARK)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        return WIDE.stream()
                .filter(charset -> startsAsText(head(content, charset)))
                .findFirst();
    }

    private static boolean startsAsText(String head) {
        return head.startsWith(BYTE_ORDER_MARK) || !head.isEmpty() && head.charAt(0) > 0 && head.charAt(0) < 0x80;
    }

    private static Optional<Charset> declared(byte[] content) {
        Matcher declaration = DECLARATION.matcher(head(content, StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return Optional.empty();
        }
        return Optional.of(Charset.forName(declaration.group(1)))
                .filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                .filter(charset -> head(content, charset).stripLeading().startsWith("<?xml"));
    }

    private static String utf8OrWindows(byte[] content) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // Markup and numbers are ASCII in every such code page, so a wrong guess can only garble an annotation.
            return new String(content, WINDOWS);
        }
    }

    private static String head(byte[] content, Charset charset) {
        return new String(content, 0, Math.min(content.length, HEAD_BYTES), charset);
    }
}
