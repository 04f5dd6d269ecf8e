package org.texnib.recognition.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

class SpellingTest {
    private static final WordList LIST = WordList.of(Map.of("any", 50, "and", 100, "integer", 10));

    @Test
    void theListSettlesADoubtfulLetter() {
        assertThat(best(WordList.EMPTY, "a", "un", "y").text()).isEqualTo("any");
    }

    @Test
    void clearInkOverrulesTheList() {
        Spelling spelling = best(WordList.EMPTY, "z", "w", "a", "r");
        assertThat(spelling.text()).isEqualTo("zwar");
        assertThat(spelling.source()).isEqualTo(Spelling.Source.INK);
    }

    @Test
    void thePapersNamesComeBeforeTheList() {
        WordList paper = PaperNames.in(List.of(Latex.read("G_{\\mathrm{auy}}"))).words();
        assertThat(best(paper, "a", "un", "y").text()).isEqualTo("auy");
    }

    @Test
    void thePapersProseSettlesAWordOfAnotherLanguage() {
        PaperProse prose = PaperProse.of(List.of("für", "stetig"));

        assertThat(best(WordList.EMPTY, prose, "s", "t", "ec", "t", "i", "gq").text())
                .isEqualTo("stetig");
        assertThat(best(WordList.EMPTY, prose, "f", "un", "r").text()).isEqualTo("für");
        assertThat(best(WordList.EMPTY, prose, "z", "w", "a", "r").text()).isEqualTo("zwar");
    }

    @Test
    void aCapitalInsideANameMustHaveAShapeOfItsOwn() {
        assertThat(best(WordList.EMPTY, "x", "y", "G".repeat(15) + "g", "o").text())
                .isEqualTo("xyGo");
        assertThat(best(WordList.EMPTY, "x", "y", "S".repeat(15) + "s", "o").text())
                .isEqualTo("xyso");
    }

    @Test
    void aMisreadNameIsNearThePapers() {
        PaperNames names =
                PaperNames.in(List.of(Latex.read("G_{\\mathrm{txdatanonzero}} + \\mathtt{KEC}(x) \\text{ for } x")));
        assertThat(names.names()).isEqualTo(Map.of("txdatanonzero", true, "KEC", false));
        assertThat(names.nearest("#xdatawonzero")).contains(new PaperNames.Near("txdatanonzero", 2));
        assertThat(names.nearest("transaction")).isEmpty();
    }

    @Test
    void aListSurvivesItsFile() {
        assertThat(WordList.parse(LIST.toBytes()).toBytes()).isEqualTo(LIST.toBytes());
    }

    @Test
    void aDamagedListIsRefused() {
        byte[] bytes = LIST.toBytes();
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatIllegalArgumentException().isThrownBy(() -> WordList.parse(cut));
        }
    }

    @Test
    void anyInkHasFiniteFeatures() {
        for (Stroke stroke : List.of(Stroke.of(3, 3), Stroke.of(0, 0, 1e6, 0), Stroke.of(0, 0, 0, 1e-6))) {
            float[][] frames = WordFeatures.of(List.of(stroke, stroke));
            assertThat(frames.length).isBetween(2, 200);
            assertThat(Arrays.deepToString(frames)).doesNotContain("NaN", "Infinity");
        }
    }

    private static Spelling best(WordList paper, String... letters) {
        return best(paper, PaperProse.NONE, letters);
    }

    /** Each frame shares its belief among the given letters, and is followed by a blank. */
    private static Spelling best(WordList paper, PaperProse prose, String... letters) {
        float[][] frames = new float[2 * letters.length][Letters.ALL.length()];
        for (int i = 0; i < letters.length; i++) {
            for (char letter : letters[i].toCharArray()) {
                frames[2 * i][Letters.classOf(letter)] += 1f / letters[i].length();
            }
            frames[2 * i + 1][Letters.BLANK] = 1;
        }
        return new PrefixSearch(new WordPrior(LIST, new LetterTrigrams(LIST), paper, prose))
                .spellings(new LetterScores(frames))
                .get(0);
    }
}
