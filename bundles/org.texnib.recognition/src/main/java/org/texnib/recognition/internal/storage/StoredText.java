package org.texnib.recognition.internal.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a stored file: a line such as {@code texnib profile 1}, the rows, and the line {@code texnib end}, whose
 * absence shows that the file was cut short. Tabs separate fields. Within a field, the per cent sign and control
 * characters are written {@code %25}, {@code %0A} and so on, which leaves LaTeX's backslashes readable.
 */
final class StoredText {
    private static final String END = "texnib end";
    private static final Pattern FIRST_LINE = Pattern.compile("texnib (\\p{Lower}+) ([1-9]\\d{0,8})");
    private static final Pattern TO_ESCAPE = Pattern.compile("[%\\p{Cntrl}]|^ ");
    private static final Pattern ESCAPED = Pattern.compile("%([0-7]\\p{XDigit})");

    private StoredText() {}

    static <T> byte[] write(Format<T> format, T value) {
        StringBuilder text = new StringBuilder("texnib " + format.name() + " " + format.version() + "\n");
        for (List<String> fields : format.write(value)) {
            text.append(fields.stream().map(StoredText::escape).collect(Collectors.joining("\t")))
                    .append('\n');
        }
        return text.append(END).append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Throws {@link FormatException} for damage, and a plain {@link IOException} for a version yet to come. */
    static <T> T read(Format<T> format, byte[] bytes) throws IOException {
        List<String> lines = decode(bytes).lines().toList();
        int first = 0;
        int last = lines.size() - 1;
        while (first <= last && lines.get(first).isBlank()) {
            first++;
        }
        while (last > first && lines.get(last).isBlank()) {
            last--;
        }
        if (first > last) {
            throw new FormatException("it is empty");
        }
        int version = version(format, lines.get(first).strip());
        if (!END.equals(lines.get(last).strip())) {
            throw new FormatException("it is cut short: the last line should be \"" + END + "\"");
        }
        List<StoredLine> rows = new ArrayList<>();
        for (int i = first + 1; i < last; i++) {
            if (!lines.get(i).isBlank()) {
                String[] fields = lines.get(i).split("\t", -1);
                rows.add(new StoredLine(
                        i + 1, Arrays.stream(fields).map(StoredText::unescape).toList()));
            }
        }
        try {
            return format.read(rows, version);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // A value that refuses what the rows hold is damage too, whether or not the format foresaw it.
            throw new FormatException(String.valueOf(e.getMessage()));
        }
    }

    private static int version(Format<?> format, String line) throws IOException {
        Matcher matcher = FIRST_LINE.matcher(line);
        if (!matcher.matches() || !matcher.group(1).equals(format.name())) {
            throw new FormatException("it is not a TeXnib " + format.name() + ", which starts with \"texnib "
                    + format.name() + " " + format.version() + "\"");
        }
        int version = Integer.parseInt(matcher.group(2));
        if (version > format.version()) {
            throw new IOException("a newer TeXnib wrote it, in format " + version + ", and this one reads up to format "
                    + format.version() + ". Update TeXnib to use it");
        }
        return version;
    }

    /** UTF-8, or the UTF-16 that some Windows editors save. The text starts with ASCII, so a zero byte tells. */
    private static String decode(byte[] bytes) throws FormatException {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new FormatException("it is not text in UTF-8 or UTF-16");
        }
    }

    private static String escape(String field) {
        return TO_ESCAPE.matcher(field).replaceAll(found -> {
            int code = found.group().charAt(0);
            return "%" + Character.forDigit(code / 16, 16) + Character.forDigit(code % 16, 16);
        });
    }

    private static String unescape(String field) {
        return ESCAPED.matcher(field)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
