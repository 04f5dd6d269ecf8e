package org.texnib.recognition.ink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInkTest {
    private static String trace(String points) {
        return "<ink>\n<trace>" + points + "</trace></ink>";
    }

    private static Ink read(String text) throws InkException {
        return InkFiles.parse("bad.inkml", text.getBytes(UTF_8)).ink();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("the file is empty", " \n"),
                arguments("neither InkML nor SCG", "%PDF-1.5"),
                arguments("starts with \"svg\"", "<svg/>"),
                arguments("cut short", "<ink>\n<trace>1 2, 3"),
                arguments("cut short", "<ink>\n<trace>1 2</tra"),
                arguments("declares entities", "<!DOCTYPE ink SYSTEM 'a>b' [<!ENTITY e '1'"),
                arguments("line 1: not well-formed", "<ink><trace>1 2</ink>"),
                arguments("line 2: point 2 of the trace has \"three\"", trace("1 2, three 4")),
                arguments("\"NaN\"", trace("NaN 2")),
                arguments("\"-Infinity\"", trace("1 -Infinity")),
                arguments("\"2px\"", trace("1 2px")),
                arguments("infinite", trace("1 1e999")),
                arguments("no number for a coordinate", trace("1 ?")),
                arguments("no position before it", trace("'1'2")),
                arguments("one value", trace("1,5 2,5")),
                arguments("4 values, but the first has 2", trace("1 2, 3 4 5 6")),
                arguments("separated by commas", trace("1 2 ".repeat(5))),
                arguments("in a circle", "<ink><context id='c' contextRef='c'/></ink>"),
                arguments(
                        "only affine",
                        "<ink><context><canvasTransform><mapping type='table'/></canvasTransform></context></ink>"),
                arguments("cut short", "SCG_INK\n1\n2\n1 2\n"),
                arguments("line 4: expected a coordinate, not \"nan\"", "SCG_INK\n1\n1\nnan 2\n"),
                arguments("cannot be -1", "SCG_INK\n-1\n"),
                arguments("follows the last", "SCG_INK\n1\n1\n1 2\n1\n3 4"),
                arguments("2,000 strokes", "SCG_INK\n99999999999\n"),
                arguments("2,000 strokes", "<ink>" + "<trace>1 2</trace>".repeat(2001) + "</ink>"),
                arguments("500,000 points", trace("1 2,".repeat(500_001))),
                arguments("500 levels", "<ink>" + "<traceGroup>".repeat(500)),
                arguments("250,000 XML elements", "<ink>" + "<a/>".repeat(250_000) + "</ink>"),
                arguments(
                        "16,777,216 bytes",
                        "<ink><definitions><trace id='a'>1" + " ".repeat(9 << 20) + "2</trace></definitions>"
                                + "<traceView traceDataRef='a'/><traceView traceDataRef='a' to='1'/></ink>"),
                arguments("16,777,216 bytes", " ".repeat((16 << 20) + 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void theMessageNamesTheFileAndTheCause(String cause, String file) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InkException.class)
                .hasMessageStartingWith("bad.inkml: ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void theMostStrokesStillRead() throws InkException {
        assertThat(read("<ink>" + "<trace>1 2</trace>".repeat(2000) + "</ink>").strokes())
                .hasSize(2000);
    }

    @Test
    void missingFileAndFolderAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> InkFiles.read(folder.resolve("a"))).hasMessageEndingWith("a: no such file or folder");
        assertThatThrownBy(() -> InkFiles.read(folder)).hasMessageEndingWith("a folder, not a file");
    }

    @Test
    void noOtherFileIsOpened(@TempDir Path folder) throws IOException {
        Path points = Files.writeString(folder.resolve("points"), "1 2");
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY p '1 2'>");

        assertThatThrownBy(() -> read("<!DOCTYPE ink [<!ENTITY p SYSTEM '" + points.toUri() + "'>]>" + trace("&p;")))
                .hasMessageContaining("declares entities");
        assertThatThrownBy(() -> read("<!DOCTYPE ink SYSTEM '" + dtd.toUri() + "'>" + trace("&p;")))
                .hasMessageContaining("not defined in the file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SCG_INK\n2\n2\n1 2\n3.5 -4\n1\n5e1 6\n",
                "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE ink><ink><definitions>"
                        + "<context id='c'><traceFormat><channel name='Y' units='cm'/><channel name='X'/>"
                        + "</traceFormat></context><traceGroup id='g'><trace id='t' contextRef='#c'>"
                        + "1 &#49;,'2'3,\"1-1,* *,!#F!.5</trace></traceGroup></definitions>"
                        + "<traceView traceDataRef='g' from='1:2'/><trace priorRef='t'>1 2, 3 4</trace></ink>"
            })
    void damagedFileIsReadOrRefusedInOneLine(String whole) {
        Random random = new Random(1);
        byte[] alphabet = "0123456789 ,.-'\"!*?#:eT<>/&\n\0é".getBytes(UTF_8);
        int refused = 0;
        int rounds = Integer.getInteger("texnib.fuzz", 1500);
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = whole.substring(0, round < whole.length() ? round : whole.length())
                    .getBytes(UTF_8);
            for (int i = random.nextInt(3); i >= 0 && round >= whole.length(); i--) {
                bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
            }
            try {
                assertThat(InkFiles.parse("f", bytes).ink().box().side()).isFinite();
            } catch (InkException e) {
                assertThat(e.getMessage()).startsWith("f: ").hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }
}
