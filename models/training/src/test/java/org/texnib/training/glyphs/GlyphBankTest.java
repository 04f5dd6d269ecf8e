package org.texnib.training.glyphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

class GlyphBankTest {
    private static final String CURVE = "[[[60,0],[59,1],[0,128],[60,255]]]";

    @TempDir
    private Path data;

    @Test
    void heldBackGlyphsShareNoWriterAndAreATenthOfEachDetexifyClass() throws IOException {
        StringBuilder unipen = new StringBuilder();
        for (int i = 0; i < 400; i++) {
            unipen.append("{\"label\":\"{\",\"writer\":\"a/" + i % 200 + "\",\"strokes\":" + CURVE + "}\n");
        }
        write("unipen", unipen.toString());
        write("detexify", ("{\"label\":\"\\\\mathds{R}\",\"mode\":\"math\",\"strokes\":" + CURVE + "}\n").repeat(30));
        List<GlyphBank> banks = GlyphBank.loadBoth(data, List.of(), List.of());

        assertThat(banks.get(0).own("\\mathbb{R}")).hasSize(27);
        assertThat(banks.get(1).own("\\mathbb{R}")).hasSize(3);
        assertThat(writers(banks.get(1))).hasSizeBetween(20, 60).doesNotContainAnyElementsOf(writers(banks.get(0)));
        assertThat(writers(GlyphBank.load(data, List.of(), true))).isEqualTo(writers(banks.get(1)));
    }

    @Test
    void badLineIsNamed() throws IOException {
        Path file = write("unipen", "{\"strokes\":" + CURVE + "}\n{\"strokes\":[[[0,300]]]}\n");
        assertThatIOException().isThrownBy(() -> GlyphFile.read(file, "unipen")).withMessageContaining("line 2");
    }

    @Test
    void overbraceIsATurnedBraceAndSourcesStayApart() {
        Ink brace = Ink.of(Stroke.of(9, 0, 0, 50, 9, 100));
        GlyphBank bank = new GlyphBank(
                List.of(new Glyph("\\{", brace, "unipen", "w"), new Glyph("\\textbraceleft", brace, "detexify", "")));
        Ink turned = Ink.of(Stroke.of(0, 9, 50, 0, 100, 9));
        assertThat(bank.sources("\\overbrace"))
                .containsExactly(
                        List.of(new Glyph("\\overbrace", turned, "detexify", "")),
                        List.of(new Glyph("\\overbrace", turned, "unipen", "w")));
        assertThat(bank.sources("x")).isEmpty();
    }

    @Test
    void aProlificWriterDoesNotDrownTheOthers() {
        Ink bar = Ink.of(Stroke.of(0, 0, 0, 100));
        List<Glyph> glyphs = new ArrayList<>(Collections.nCopies(90, new Glyph("1", bar, "unipen", "many")));
        glyphs.add(new Glyph("1", bar, "unipen", "once"));
        assertThat(new GlyphBank(glyphs).sources("1").get(0))
                .hasSize(6)
                .map(Glyph::writer)
                .contains("once");
    }

    @Test
    void barAmongSlashesIsDropped() {
        List<Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            glyphs.add(new Glyph("/", Ink.of(Stroke.of(130 + 3 * i, 0, 70, 128, 0, 255)), "detexify", ""));
        }
        Glyph bar = new Glyph("/", Ink.of(Stroke.of(0, 0, 128, 2, 255, 0)), "detexify", "");
        glyphs.add(bar);
        assertThat(Outliers.without(glyphs, 4)).doesNotContain(bar).containsAll(glyphs.subList(2, 18));
    }

    @Test
    void fragmentsAndSlashedZerosAreNotPlausible() {
        Stroke line = Stroke.of(0, 0, 1, 1, 255, 255);
        assertThat(Unipen.isPlausible(new Glyph("=", Ink.of(line, line), "unipen", "a/1")))
                .isTrue();
        assertThat(Unipen.isPlausible(new Glyph("=", Ink.of(line), "unipen", "a/1")))
                .isFalse();
        assertThat(Unipen.isPlausible(new Glyph("0", Ink.of(line, line), "unipen", "a/1")))
                .isFalse();
    }

    @Test
    void staircaseBecomesALine() {
        List<Point> stairs = new ArrayList<>();
        for (int i = 0; i <= 24; i++) {
            stairs.add(new Point(20 * ((i + 1) / 2), 20 * (i / 2)));
        }
        List<Point> line =
                Tidying.tidy(Ink.of(new Stroke(stairs))).strokes().get(0).points();
        assertThat(line.subList(2, line.size() - 2))
                .isNotEmpty()
                .allMatch(point -> Math.abs(point.x() - point.y() - 10) < 1);
    }

    private static List<String> writers(GlyphBank bank) {
        return bank.own("\\{").stream().map(Glyph::writer).toList();
    }

    private Path write(String source, String lines) throws IOException {
        Path file = Files.createDirectories(data.resolve("glyphs")).resolve(source + ".jsonl.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(lines.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }
}
