package org.texnib.editing.internal.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Line;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.latex.Latex;

class CardTest {
    private static List<String> excerpts(String... readings) {
        Transcript transcript = Sheets.transcript(readings);
        return transcript.cards(transcript.sheet().page().lines().get(0)).stream()
                .map(card -> Latex.write(card.excerpt()))
                .toList();
    }

    @Test
    void thePapersOtherFontsFollowTheReadingsAndCanBeTaken() {
        Paper paper = Paper.of("$\\mathbf{x} + y$ ".repeat(20) + "$\\mathsf{x} - 1$ ".repeat(3));
        Sheet sheet = Sheets.of("x + y");
        Line line = sheet.page().lines().get(0);
        List<Card> cards = new Transcript(sheet, paper).cards(line);
        assertThat(cards).extracting(Card::latex).containsExactly("\\mathbf{x} + y", "\\mathsf{x} + y", "x + y");
        Transcript taken = new Transcript(new Sheet(cards.get(2).withFonts(sheet.draft()), sheet.page()), paper);
        assertThat(taken.latex()).isEqualTo("x + y");
        assertThat(taken.cards(line).get(1).latex()).isEqualTo("\\mathbf{x} + y");
    }

    @Test
    void aShortFormulaIsShownWhole() {
        assertThat(excerpts("a + b", "a + 6")).containsExactly("a + b", "a + 6");
    }

    @Test
    void ofALongOneOnlyWhatDiffersIsShownWithItsNeighbours() {
        assertThat(excerpts("a + b + c + d + e + f", "a + 6 + c + d + e + f", "a + b + c + d + l + f"))
                .containsExactly("+b + \\cdots + e +", "+6 +", "+l +");
    }

    @Test
    void whatDiffersInsideALargeFractionIsShownWithoutIt() {
        assertThat(excerpts("y = \\frac{a + b + c + d}{2x}", "y = \\frac{a + b + e + d}{2x}")
                        .get(1))
                .isEqualTo("+e +");
    }

    @Test
    void aSymbolInAnotherPlaceIsShownWithWhatItHangsFrom() {
        assertThat(excerpts("1 + 2 + 3 + xn", "1 + 2 + 3 + x_n")).containsExactly("xn", "+x_n");
    }

    @Test
    void aReadingThatDiffersOnlyInASpaceShowsIt() {
        assertThat(excerpts("i = 1, 2 j = 1, 2", "i = 1, 2 \\quad j = 1, 2").get(1))
                .contains("\\quad j");
    }
}
