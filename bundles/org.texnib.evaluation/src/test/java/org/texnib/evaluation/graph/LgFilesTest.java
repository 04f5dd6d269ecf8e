package org.texnib.evaluation.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texnib.evaluation.Written.layout;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.InkException;

class LgFilesTest {
    private static final String STROKE_FORM = "N,0,2,1.0;N,1,+,1.0;N,2,+,1.0;E,0,1,R,1.0;E,0,2,R,1.0;E,1,2,*,1.0";

    private static LabelGraph read(String lines) throws InkException {
        return LgReader.read("a.lg", lines.replace(";", "\r\n").getBytes(UTF_8));
    }

    @Test
    void writesCrohmesNamesAndReadsThemBack() throws InkException {
        LabelGraph graph = LabelGraphs.of(layout("\\sum_i \\frac{1}{x},", "0 1 2 3 45 6"));

        String text = LgWriter.write("name", graph);

        assertThat(text).isEqualTo("""
                        # IUD, name
                        O, \\sum_1, \\sum, 1.0, 0
                        O, i_1, i, 1.0, 1
                        O, -_1, -, 1.0, 2
                        O, 1_1, 1, 1.0, 3
                        O, x_1, x, 1.0, 4, 5
                        O, COMMA_1, COMMA, 1.0, 6
                        R, \\sum_1, i_1, Below, 1.0
                        R, \\sum_1, -_1, Right, 1.0
                        R, -_1, 1_1, Above, 1.0
                        R, -_1, x_1, Below, 1.0
                        R, -_1, COMMA_1, Right, 1.0
                        """);
        assertThat(read(text)).isEqualTo(graph);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STROKE_FORM,
                "\uFEFF# later;E,1,2,+;E,2,1,+;E,0,1,Right;E,0,2,Right;E,1,0,_;;N,0,2;N,1,+;N,2,+",
                "O, a, 2, 1.0, 0;O, b, +, 1.0, 1, 2;EO, a, b, Right, 1.0"
            })
    void everyFormReadsAlike(String file) throws InkException {
        assertThat(read(file)).isEqualTo(LabelGraphs.of(layout("2+", "0 12")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";|no N or O line",
                "<ink/>|line 1: not a label graph",
                "N,0,,,1.0|a comma is written COMMA",
                "N,0,x;N,0,y|line 2: a stroke is labelled a second time",
                "N,0,x;E,0,1,R|line 2: the edge names a stroke",
                "N,0,x;N,1,y;E,0,1,*|different labels",
                "N,0,x;N,1,y;E,0,1,Sub;E,0,1,Sup|line 4: two symbols get a second"
            })
    void mistakesAreNamedWithTheirLine(String file, String cause) {
        assertThatThrownBy(() -> read(file)).hasMessageStartingWith("a.lg: ").hasMessageContaining(cause);
    }

    @Test
    void damagedFileIsRefusedOrAgreesWithItself() {
        Random random = new Random(1);
        String alphabet = "NEOR0123,;*+_ ";
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            char[] text = (STROKE_FORM + ";O,a,x,1,3,4;O,b,y,1,5;R,a,b,Sub").toCharArray();
            for (int i = random.nextInt(3); i >= 0; i--) {
                text[random.nextInt(text.length)] = alphabet.charAt(random.nextInt(alphabet.length()));
            }
            try {
                LabelGraph graph = read(new String(text));
                assertThat(GraphScore.of(graph, graph).inherited().labelErrors())
                        .isZero();
            } catch (InkException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 2000);
    }
}
