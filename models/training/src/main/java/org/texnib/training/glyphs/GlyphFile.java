package org.texnib.training.glyphs;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Reads a gzipped file of one JSON glyph a line, whose coordinates are whole numbers from 0 to 255. */
public final class GlyphFile {
    private static final int SIDE = 256;

    /** The files hold twelve million points but few distinct ones, so sharing them saves 400 MB. */
    private final Point[] points = new Point[SIDE * SIDE];

    private GlyphFile() {}

    /** The glyphs in the file's order, under the file's own labels. */
    public static List<Glyph> read(Path file, String source) throws IOException {
        List<Glyph> glyphs = new ArrayList<>();
        GlyphFile reader = new GlyphFile();
        try (InputStream packed = Files.newInputStream(file);
                JsonReader json = new JsonReader(
                        new InputStreamReader(new GZIPInputStream(packed, 1 << 16), StandardCharsets.UTF_8))) {
            json.setStrictness(Strictness.LENIENT);
            while (json.peek() != JsonToken.END_DOCUMENT) {
                glyphs.add(reader.glyph(json, source));
            }
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw new IOException(file + ": line " + (glyphs.size() + 1) + " is not a glyph: " + e.getMessage(), e);
        }
        return glyphs;
    }

    private Glyph glyph(JsonReader json, String source) throws IOException {
        String label = "";
        String writer = "";
        List<Stroke> strokes = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "label" -> label = json.nextString();
                case "writer" -> writer = json.nextString();
                case "strokes" -> readStrokes(json, strokes);
                default -> json.skipValue();
            }
        }
        json.endObject();
        return new Glyph(label, new Ink(strokes), source, writer);
    }

    private void readStrokes(JsonReader json, List<Stroke> strokes) throws IOException {
        json.beginArray();
        while (json.hasNext()) {
            List<Point> path = new ArrayList<>();
            json.beginArray();
            while (json.hasNext()) {
                json.beginArray();
                path.add(point(json.nextInt(), json.nextInt()));
                json.endArray();
            }
            json.endArray();
            if (!path.isEmpty()) {
                strokes.add(new Stroke(path));
            }
        }
        json.endArray();
    }

    private Point point(int x, int y) {
        if (x < 0 || x >= SIDE || y < 0 || y >= SIDE) {
            throw new IllegalArgumentException("the point " + x + " " + y + " lies outside 0 to 255");
        }
        int index = y * SIDE + x;
        if (points[index] == null) {
            points[index] = new Point(x, y);
        }
        return points[index];
    }
}
