package org.texnib.evaluation.truth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texnib.evaluation.Written.layout;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.Corpora;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class SamplesTest {
    private static Sample read(String content) throws InkException {
        byte[] bytes = ("<ink>" + content + "<trace>0 0</trace></ink>").getBytes(UTF_8);
        return Samples.read(new InkSource("name", "place", () -> bytes));
    }

    /** Symbol n has trace n, and stands in the MathML wherever the digit n does. */
    private static Sample crohme(String mathMl, String... symbols) throws InkException {
        StringBuilder content = new StringBuilder("<annotation type='truth'>$z$</annotation><annotationXML><math>"
                + mathMl.replaceAll("(?<!')\\d", "<mi xml:id='$0'/>") + "</math></annotationXML>");
        for (int i = 0; i < symbols.length; i++) {
            content.append("<trace id='t" + i + "'>1 1</trace><traceGroup><annotation type='truth'>" + symbols[i]
                    + "</annotation><traceView traceDataRef='t" + i + "'/><annotationXML href='" + i + "'/>"
                    + "</traceGroup>");
        }
        return read(content.toString());
    }

    @Test
    void structureComesFromTheMathMlAndStrokesFromTheGroups() throws InkException {
        Sample sample = crohme(
                "<munder>0 1</munder><mrow><mfrac xml:id='2'>3<mroot xml:id='4'>5 6</mroot></mfrac>7</mrow>",
                "\\sum",
                "i",
                "-",
                "a",
                "\\sqrt",
                "b",
                "n",
                "\\lt");

        assertThat(sample.truth()).isEqualTo(layout("\\sum_i \\frac{a}{\\sqrt[n]{b}} <", "0 1 2 3 4 6 5 7"));
        assertThat(sample.ink().strokes()).as("with the stroke in no symbol").hasSize(9);
        assertThat(sample.alphabet()).isEqualTo(Alphabet.CROHME);
    }

    @Test
    void secondScriptJoinsTheFirst() throws InkException {
        assertThat(crohme("<msup><msup>0 1</msup>2</msup>", "x", "a", "b").truth())
                .isEqualTo(layout("x^{ab}", "0 1 2"));
    }

    @Test
    void primesAreSuperscriptsHoweverTheyAreMarked() throws InkException {
        Layout expected = layout("f''", "0 1 2");

        assertThat(crohme("0<mrow>1 2</mrow>", "f", "\\prime", "\\prime").truth())
                .isEqualTo(expected);
        assertThat(crohme("<msup>0<mrow>1 2</mrow></msup>", "f", "\\prime", "\\prime")
                        .truth())
                .isEqualTo(expected);
    }

    @Test
    void mathMlThatLacksOrInventsASymbolGivesWayToTheLatex() throws InkException {
        assertThat(List.of(crohme("0", "x", "y"), crohme("0 1", "x"))).allSatisfy(sample -> {
            assertThat(sample.truth()).isEqualTo(Layout.of("z"));
            assertThat(sample.isSegmented()).isFalse();
            assertThat(sample.alphabet()).isEqualTo(Alphabet.CROHME);
        });
    }

    @Test
    void normalisedLabelComesFirst() throws InkException {
        Sample sample = read("<annotation type='label'>a</annotation><annotation type='truth'>b</annotation>"
                + "<annotation type='normalizedLabel'>c^{2}</annotation>");

        assertThat(sample.truth()).isEqualTo(Latex.read("c^2"));
        assertThat(sample.alphabet()).isEqualTo(Alphabet.FULL);
    }

    @Test
    void loneAccentIsATruth() throws InkException {
        assertThat(read("<annotation type='label'>\\vec</annotation>").truth()).isEqualTo(Layout.of("\\vec"));
    }

    @Test
    void missingOrUnreadableTruthIsExplained() {
        assertThatThrownBy(() -> read("")).hasMessageStartingWith("place: no \"truth\" annotation");
        assertThatThrownBy(() -> read("<annotation type='truth'>\\frac{1}</annotation>"))
                .hasMessageStartingWith("place: its truth cannot be read");
    }

    @Test
    void allOfCrohme2014HasATruthAndAllButTwoHaveStrokes() throws IOException {
        List<Sample> samples = Samples.readAll(Corpora.file("crohme/test-2014.zip"));

        assertThat(samples).hasSize(986).filteredOn(Sample::isSegmented).hasSize(984);
    }
}
