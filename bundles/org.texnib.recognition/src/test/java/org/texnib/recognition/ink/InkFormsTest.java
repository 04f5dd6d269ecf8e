package org.texnib.recognition.ink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InkFormsTest {
    private static final Ink WRITING = Ink.of(Stroke.of(10, 20, 12, 26, 15, 30), Stroke.of(40, 20));
    private static final String TRACES = "<trace>10 20, 12 26, 15 30</trace><trace>40 20</trace>";
    private static final String SWAPPED = "<trace>20 10, 26 12, 30 15</trace><trace>20 40</trace>";
    private static final String Y_X = "<channel name='Y'/><channel name='X'/>";

    private static Ink read(String text) throws InkException {
        return InkFiles.parse("test", text.getBytes(UTF_8)).ink();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<trace>\r\n10\t20,\r12 26,\n15 30,\n</trace><trace> </trace><trace>40 20</trace>",
                "<trace>10 20, 10 20, 12 26, 15 30, 15 30</trace><trace>40 20, 40 20</trace>",
                "<trace>1e1 +20.0, #C #1A, 15. .3E2</trace><trace><![CDATA[40]]> <!-- a dot -->20</trace>",
                "<trace>10 20,'2'6,3 4</trace><trace>!40!20</trace>",
                "<trace>10 20,'2 26,\"1 30</trace><trace>40 20</trace>",
                "<trace>10 20,'2'6,!15!30</trace><trace>40 20</trace>",
                "<trace>10 20 0, 12 26 1, 15 30 2</trace><trace>40 20 3</trace>",
                "<trace>10 20, 12 26, 15 30</trace><trace type='penUp'>15 30, 40 20</trace><trace>40 20</trace>",
                "<trace id='a' continuation='begin'>10 20,'2'6</trace><trace>40 20</trace>"
                        + "<trace continuation='end' priorRef='#a'>3 4</trace>",
                "<traceGroup><traceGroup>" + TRACES + "</traceGroup></traceGroup>",
                "<traceFormat>" + Y_X + "</traceFormat>" + SWAPPED,
                "<context><traceFormat>" + Y_X + "</traceFormat></context><context brushRef='#b'/>" + SWAPPED,
                "<definitions><traceFormat xml:id='f'>" + Y_X + "</traceFormat><context id='c' traceFormatRef='#f'/>"
                        + "<context id='d' contextRef='c'/></definitions><traceGroup contextRef='#d'>" + SWAPPED
                        + "</traceGroup>",
                "<definitions><traceFormat id='unused'>" + Y_X + "</traceFormat></definitions>" + TRACES,
                "<traceFormat><channel name='T'/><channel name='X'/><channel name='Y'/></traceFormat>" + TRACES,
                "<traceFormat><channel name='T'/><channel name='Y'/><channel name='F'/><channel name='X'/>"
                        + "</traceFormat><trace>0 20 9 10, 1 26 9 12, 2 30 9 15</trace><trace>3 20 9 40</trace>",
                "<traceFormat><channel name='X'/><channel name='Y'/><intermittentChannels><channel name='B1'/>"
                        + "<channel name='B2'/></intermittentChannels></traceFormat>"
                        + "<trace>10 20 TF, 12 26, 15 30?*</trace><trace>40 20 F</trace>",
                "<traceFormat><channel name='X'/><channel name='Y' orientation='-ve'/></traceFormat>"
                        + "<trace>10-20,12-26,15-30</trace><trace>40-20</trace>",
                "<context><inkSource><channelProperties><channelProperty channel='X' name='resolution' value='1'/>"
                        + "<channelProperty channel='Y' name='resolution' value='2'/></channelProperties></inkSource>"
                        + "</context><trace>10 40, 12 52, 15 60</trace><trace>40 40</trace>",
                "<traceFormat><channel name='X' units='mm'/><channel name='Y' units='mm'/></traceFormat>"
                        + "<trace>10 20, 12 26, 15 30</trace><traceFormat><channel name='X' units='cm'/>"
                        + "<channel name='Y' units='cm'/></traceFormat><trace>4 2</trace>",
                "<context><canvasTransform><mapping type='affine'><affine>0 1 0, 1 0 0</affine></mapping>"
                        + "</canvasTransform></context>" + SWAPPED,
                "<trace id='0'>10 20, 12 26, 15 30</trace><trace id='1'>40 20</trace>"
                        + "<traceGroup id='0'><traceView traceDataRef='1'/><traceView traceDataRef='0'/></traceGroup>",
                "<definitions><trace id='a'>0 0, 10 20, 12 26, 15 30, 40 20</trace><trace>9 9</trace></definitions>"
                        + "<traceView><traceView traceDataRef='#a' from='2' to='4'/>"
                        + "<traceView traceDataRef='#a' from='5'/></traceView>",
                "<definitions><traceGroup id='g'><trace>0 0, 10 20, 12 26, 15 30</trace><trace>40 20, 1 1</trace>"
                        + "<trace>9 9</trace><traceView traceDataRef='g'/></traceGroup></definitions>"
                        + "<traceView traceDataRef='g' from='1:2' to='2:1'/>"
            })
    void everyFormOfTheSameWritingReadsAlike(String content) throws InkException {
        assertThat(read("<ink>" + content + "</ink>")).isEqualTo(WRITING);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ink xmlns='http://www.w3.org/2003/InkML'>" + TRACES + "</ink>",
                "\n<?xml version='1.0' encoding='utf-16'?><ink>" + TRACES + "</ink>",
                "<!DOCTYPE ink SYSTEM 'absent.dtd'><ink>" + TRACES + "</ink>",
                "<page><ink>" + TRACES + "</ink></page>",
                "<i:ink xmlns:i='urn:i'><i:trace>10 20, 12 26, 15 30</i:trace><i:trace>40 20</i:trace></i:ink>",
                "SCG_INK\n2\n3\n10 20\n12 26\n15 30\n1\n40 20\n",
                "\uFEFFSCG_INK\r\n3\r\n3\r\n10.0 20\r\n12 26\r\n15 30\r\n0\r\n1\r\n40 20\r\nANNOTATIONS\r\nSYMBOL <0> x"
            })
    void everyKindOfFileReadsAlike(String file) throws InkException {
        assertThat(read(file)).isEqualTo(WRITING);
    }

    @Test
    void differenceModesPersistForEachChannel() throws InkException {
        assertThat(read("<ink><trace>1125 18432,'23'43,\"7\"-8,3-5</trace></ink>"))
                .isEqualTo(Ink.of(Stroke.of(1125, 18432, 1148, 18475, 1178, 18510, 1211, 18540)));
    }

    @Test
    void starRepeatsTheValueOrTheDifference() throws InkException {
        assertThat(read("<ink><trace>1 1,*'2,5*,*\"1,6*</trace></ink>"))
                .isEqualTo(Ink.of(Stroke.of(1, 1, 1, 3, 5, 5, 5, 8, 6, 12)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true",
        "UTF-8, ISO-8859-1, true",
        "UTF-16LE, UTF-16, true",
        "UTF-16BE, UTF-8, true",
        "UTF-16LE, UTF-16, false",
        "UTF-16BE, UTF-16, false",
        "UTF-32LE, UTF-32, true",
        "UTF-32BE, UTF-32, false",
        "ISO-8859-1, ISO-8859-1, false",
        "Shift_JIS, Shift_JIS, false",
        "windows-1252, UTF-8, false",
        "UTF-8, unheard-of, false"
    })
    void anyEncodingReadsAlike(String actual, String declared, boolean marked) throws InkException {
        String text = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?>"
                + "<ink><annotation type='truth'>a×b</annotation>" + TRACES + "</ink>";

        InkFile file = InkFiles.parse("test", text.getBytes(Charset.forName(actual)));

        assertThat(file).isEqualTo(new InkFile("test", WRITING, Map.of("truth", "a×b")));
    }

    @Test
    void whatIsWrittenReadsBackExactly() throws InkException {
        Random random = new Random(1);
        for (int exponent = -30; exponent <= 30; exponent++) {
            double scale = Math.pow(10, exponent);
            Ink ink = new Ink(Stream.generate(
                            () -> Stroke.of(random.doubles(8, -scale, scale).toArray()))
                    .limit(3)
                    .toList());
            assertThat(read(InkFiles.toInkMl(ink, Map.of()))).isEqualTo(ink);
        }
    }

    @Test
    void annotationsStayText() throws InkException {
        String xml = InkFiles.toInkMl(WRITING, Map.of("a\"b", "</annotation> & 𝔸\r\n]]>\u0001"));

        assertThat(InkFiles.parse("test", xml.getBytes(UTF_8)).annotations())
                .containsExactly(entry("a\"b", "</annotation> & 𝔸\r\n]]>\uFFFD"));
    }

    @ParameterizedTest
    @CsvSource({
        "ink1.xml, 13, 2.43",
        "ink2.xml, 7, 10.64",
        "journal_output.xml, 116, 0.90",
        "onenote_multiple_contexts.xml, 555, 0.98",
        "word_output.xml, 1, 1.24"
    })
    void officeFilesRead(String name, int strokes, double widthByHeight) throws InkException {
        Path file = Path.of(System.getProperty("texnib.data", "absent"), "office-inkml", name);
        assumeTrue(Files.exists(file), "The corpora are not in the folder that texnib.data names");

        Ink ink = InkFiles.read(file);

        assertThat(ink.strokes()).hasSize(strokes);
        assertThat(ink.box().width() / ink.box().height()).isCloseTo(widthByHeight, within(0.01));
    }
}
