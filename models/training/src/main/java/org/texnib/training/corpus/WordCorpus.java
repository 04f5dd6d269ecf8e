package org.texnib.training.corpus;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * UNIPEN's training words.
 *
 * @param heldBack the words of one writer in twenty, for tuning
 */
public record WordCorpus(List<Word> training, List<Word> heldBack) {
    private static final int HELD_BACK_ONE_IN = 20;

    public static WordCorpus load(Path data) throws IOException {
        Map<Boolean, List<Word>> parts = read(data.resolve("words/unipen-train.jsonl.gz")).stream()
                .collect(Collectors.partitioningBy(
                        word -> Math.floorMod(word.writer().hashCode() * 0x9e3779b9 >> 8, HELD_BACK_ONE_IN) == 0));
        return new WordCorpus(parts.get(false), parts.get(true));
    }

    /** Reads a gzipped file of one JSON word a line, in the file's order. */
    public static List<Word> read(Path file) throws IOException {
        List<Word> words = new ArrayList<>();
        try (InputStream packed = Files.newInputStream(file);
                JsonReader json = new JsonReader(
                        new InputStreamReader(new GZIPInputStream(packed, 1 << 16), StandardCharsets.UTF_8))) {
            json.setStrictness(Strictness.LENIENT);
            while (json.peek() != JsonToken.END_DOCUMENT) {
                words.add(word(json));
            }
        } catch (IllegalStateException
                | IllegalArgumentException
                | MalformedJsonException
                | EOFException
                | ZipException e) {
            String cause = e.getMessage() == null ? "the file ends too soon" : e.getMessage();
            throw new IOException(file + ": line " + (words.size() + 1) + " is not a word: " + cause, e);
        }
        return words;
    }

    private static Word word(JsonReader json) throws IOException {
        String label = "";
        String writer = "";
        List<float[]> strokes = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "label" -> label = json.nextString();
                case "writer" -> writer = json.nextString().intern();
                case "strokes" -> readStrokes(json, strokes);
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (label.isEmpty() || strokes.isEmpty()) {
            throw new IllegalArgumentException("it needs a label and a stroke");
        }
        return new Word(label, writer, strokes);
    }

    private static void readStrokes(JsonReader json, List<float[]> strokes) throws IOException {
        float[] path = new float[64];
        json.beginArray();
        while (json.hasNext()) {
            int size = 0;
            json.beginArray();
            while (json.hasNext()) {
                path = size < path.length ? path : Arrays.copyOf(path, 2 * size);
                json.beginArray();
                path[size++] = json.nextInt();
                path[size++] = json.nextInt();
                json.endArray();
            }
            json.endArray();
            if (size > 0) {
                strokes.add(Arrays.copyOf(path, size));
            }
        }
        json.endArray();
    }
}
