package org.texnib.recognition.internal.words;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Words with counts. They are sorted, so the words that share a beginning are a range, and no trie is needed.
 *
 * <p>The file is gzipped ASCII: the line {@code texnib words 1}, then a word, a space and its count on each line.
 */
public final class WordList {
    static final WordList EMPTY = of(Map.of());

    private static final String HEADER = "texnib words 1\n";

    /** Eight times the shipped list, unpacked. */
    private static final int MOST_BYTES = 8 << 20;

    private final byte[] text;
    private final int[] starts;

    /** The sum of the counts before each word, and last of all their total. */
    private final long[] sums;

    /** The words from one index up to another, which share their first letters. */
    record Range(int from, int to, int letters) {}

    private WordList(byte[] text) {
        require(
                new String(text, 0, Math.min(text.length, HEADER.length()), StandardCharsets.US_ASCII).equals(HEADER),
                "This is not a word list of a known version");
        require(text.length < MOST_BYTES, "The word list is too long");
        require(text[text.length - 1] == '\n', "The word list is cut short");
        this.text = text;
        int count = 0;
        for (int at = HEADER.length(); at < text.length; at++) {
            count += text[at] == '\n' ? 1 : 0;
        }
        starts = new int[count];
        sums = new long[count + 1];
        for (int word = 0, at = HEADER.length(); word < count; word++) {
            at = readLine(word, at);
        }
    }

    /** The words must be printable ASCII without spaces, and the counts positive. */
    public static WordList of(Map<String, Integer> counts) {
        StringBuilder text = new StringBuilder(HEADER);
        new TreeMap<>(counts)
                .forEach((word, count) ->
                        text.append(word).append(' ').append(count).append('\n'));
        return new WordList(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    /**
     * Reads the file.
     *
     * @throws IllegalArgumentException if it is foreign or damaged
     */
    public static WordList parse(byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            return new WordList(in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            throw new IllegalArgumentException("This is not a word list, or it is damaged", e);
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public int size() {
        return starts.length;
    }

    Range all() {
        return new Range(0, size(), 0);
    }

    /** Those of the range that go on with this letter. */
    Range after(Range range, char letter) {
        return new Range(firstFrom(range, letter), firstFrom(range, letter + 1), range.letters + 1);
    }

    /** The share of all counts that the range has. */
    double share(Range range) {
        return range.from == range.to ? 0 : (double) (sums[range.to] - sums[range.from]) / sums[size()];
    }

    /** The share of the word that ends where the range's common letters do. */
    double wholeShare(Range range) {
        return share(after(range, ' '));
    }

    /** A space after the word's last letter. */
    char letter(int word, int index) {
        return (char) text[starts[word] + index];
    }

    private int firstFrom(Range range, int letter) {
        int low = range.from;
        for (int high = range.to; low < high; ) {
            int middle = low + high >>> 1;
            if (letter(middle, range.letters) < letter) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Gives the start of the next line. */
    private int readLine(int word, int start) {
        starts[word] = start;
        int at = start;
        int order = word == 0 ? 1 : 0;
        for (; text[at] > ' '; at++) {
            order = order != 0 ? order : text[at] - letter(word - 1, at - start);
        }
        boolean spaced = text[at] == ' ';
        long count = 0;
        while (spaced && text[++at] >= '0' && text[at] <= '9' && count <= Integer.MAX_VALUE) {
            count = 10 * count + text[at] - '0';
        }
        if (order <= 0 || count == 0 || text[at] != '\n') {
            throw new IllegalArgumentException(
                    "Line " + (word + 2) + " of the word list is not the next word in order and its count");
        }
        sums[word + 1] = sums[word] + count;
        return at + 1;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
