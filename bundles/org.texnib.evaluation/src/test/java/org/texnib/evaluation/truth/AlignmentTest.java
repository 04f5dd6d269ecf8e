package org.texnib.evaluation.truth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class AlignmentTest {
    @ParameterizedTest
    @CsvSource({
        "a+b=c, a + b = c, [0][1][2][3][4]",
        "a+b=c, a + 6 = c, [0][1][2][3][4]",
        "a^2+b, a 2 + b, [0][1][2][3]",
        "a+k=c, a + 1 < = c, [0][1][][4][5]",
        "x=0ifa>1, x = 0 \\text{if} a > 1, [0][1][2][][][4][5][6]",
        "a+b=c, x y z = w, [][][][][]"
    })
    void symbolsGetTheStrokesThatAreSurelyTheirs(String truth, String read, String strokes) {
        List<Layout> symbols = new ArrayList<>();
        for (String symbol : read.split(" ")) {
            symbols.add(new Layout(symbol, List.of(symbols.size()), Map.of()));
        }
        Sample sample = new Sample("", Ink.of(Stroke.of(0, 0)), Latex.read(truth));
        Layout aligned = Alignment.of(
                sample, (ink, hints) -> new Recognition(List.of(new Reading(Layout.row(symbols), 0)), List.of()));

        assertThat(aligned.nodes().stream()
                        .map(node -> node.strokes().toString())
                        .collect(Collectors.joining()))
                .isEqualTo(strokes);
        assertThat(Latex.write(aligned)).isEqualTo(Latex.write(sample.truth()));
    }
}
