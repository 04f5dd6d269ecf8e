package org.texnib.recognition.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class FinisherTest {
    private final List<Stroke> strokes = new ArrayList<>();

    @Test
    void aWideGapBetweenStatementsIsKept() {
        assertThat(finished(row("i=1", "j=2", 4))).isEqualTo("i = 1 \\quad j = 2");
    }

    @Test
    void anEvenLineHasNoGap() {
        assertThat(finished(row("i=1", "j=2", 0))).doesNotContain("quad");
    }

    @Test
    void roomAroundARelationIsNoGap() {
        assertThat(finished(row("a+b", "=c+d", 4))).doesNotContain("quad");
    }

    @Test
    void anAccentLeavesTheScriptOutside() {
        Layout letter = at("r", 0, 0).with(Relation.SUB, at("n", 1, 1));
        assertThat(finished(at("\\dot", 0, -1).with(Relation.BELOW, letter))).isEqualTo("\\dot{r}_n");
        assertThat(finished(at("\\overline", 0, -1).with(Relation.BELOW, letter)))
                .isEqualTo("\\bar{r}_n");
        assertThat(finished(at("\\overline", 1, -1).with(Relation.BELOW, letter)))
                .isEqualTo("\\overline{r_n}");
    }

    @Test
    void scriptsBeforeALetterHangOnNothing() {
        Layout carbon = at("C", 1, 0).with(Relation.ABOVE, at("4", 0, -1));
        Layout finished = finisher().finished(carbon);
        assertThat(Latex.write(finished)).startsWith("{}^4").endsWith("C");
        assertThat(Unfinished.of(finished).child(Relation.ABOVE)).contains(Layout.of("4"));
    }

    @Test
    void aDiagonalKeepsItsColumns() {
        Layout rows = at("a", 1, 0).with(Relation.NEXT_ROW, at("b", 3, 2).with(Relation.NEXT_ROW, at("c", 5, 4)));
        Layout matrix = at("(", 0, 2).with(Relation.INSIDE, rows).with(Relation.RIGHT, at(")", 6, 2));
        assertThat(finisher()
                        .finished(matrix)
                        .child(Relation.INSIDE)
                        .orElseThrow()
                        .table())
                .extracting(List::size)
                .containsExactly(1, 2, 3);
    }

    @Test
    void aCrookedColumnIsOneColumn() {
        Layout rows = at("a", 1, 0).with(Relation.NEXT_ROW, at("b", 2.1, 2));
        assertThat(finished(at("(", 0, 1).with(Relation.INSIDE, rows).with(Relation.RIGHT, at(")", 4, 1))))
                .doesNotContain("&");
    }

    @Test
    void joinedLettersComeApart() {
        Layout pair = at(Pairs.of("\\pi", "R"), 0, 0).with(Relation.SUP, at("2", 1, -1));
        assertThat(finished(pair)).isEqualTo("\\pi R^2");
        assertThat(finisher().finished(pair).nodes().stream().flatMap(node -> node.strokes().stream()))
                .containsExactly(0, 1);
    }

    @Test
    void aBarMayCoverJoinedLetters() {
        Layout pair = at(Pairs.of("a", "b"), 0, 0);

        assertThat(finished(at("\\overline", 0, -1).with(Relation.BELOW, pair))).isEqualTo("\\overline{ab}");
    }

    @Test
    void aSubscriptUnderBothWordsMakesALimSup() {
        Layout supremum = at("\\sup", 1.1, 0).with(Relation.RIGHT, at("x", 2.5, 0));
        Layout limit = at("\\lim", 0, 0).with(Relation.RIGHT, supremum);

        assertThat(finished(limit.with(Relation.SUB, at("n", 0.55, 1.2)))).isEqualTo("\\limsup_n x");
        assertThat(finished(limit.with(Relation.SUB, at("n", 0, 1.2)))).isEqualTo("\\lim_n \\sup x");
    }

    @Test
    void theLanguageModelSeesEveryWordAlike() {
        assertThat(Unfinished.of(Latex.read("V_{\\mathrm{out}} \\text{ for all } \\mathbf{x}"))
                        .nodes())
                .extracting(Layout::symbol)
                .containsExactly("V", Runs.WORD, Runs.WORD, Runs.WORD, "x");
    }

    @Test
    void onlyAWavyLineMarksALetterAsBold() {
        Layout letter = at("x", 0, 0);
        strokes.add(Stroke.of(0, 1.4, 0.3, 1.2, 0.7, 1.4, 1, 1.2));
        strokes.add(Stroke.of(0, 1.3, 0.5, 1.32, 1, 1.27));
        Layout wavy = new Layout("\\underline", List.of(1), Map.of(Relation.ABOVE, letter));
        Layout straight = new Layout("\\underline", List.of(2), Map.of(Relation.ABOVE, letter));
        assertThat(BoldMarks.applied(wavy, new Ink(strokes)))
                .isEqualTo(new Layout("\\mathbf{x}", List.of(0, 1), Map.of()));
        assertThat(BoldMarks.applied(straight, new Ink(strokes))).isEqualTo(straight);
    }

    @Test
    void onlyATracedLetterIsBold() {
        Ink ink = Ink.of(Stroke.of(0, 0, 0.5, 1, 1, 0), Stroke.of(0.04, 0, 0.53, 0.98, 1.05, 0.02));
        assertThat(BoldMarks.applied(new Layout("v", List.of(0, 1), Map.of()), ink)
                        .symbol())
                .isEqualTo("\\mathbf{v}");
        assertThat(BoldMarks.applied(new Layout("v", List.of(0), Map.of()), ink).symbol())
                .isEqualTo("v");
    }

    /** Two runs of symbols, with so much more than the usual gap between them. */
    private Layout row(String first, String second, double between) {
        List<Layout> terms = new ArrayList<>();
        for (String symbol : (first + second).split("")) {
            terms.add(at(symbol, 1.4 * terms.size() + (terms.size() < first.length() ? 0 : between), 0));
        }
        return Layout.row(terms);
    }

    private Layout at(String symbol, double x, double y) {
        strokes.add(Stroke.of(x, y, x + 1, y + 1));
        return new Layout(symbol, List.of(strokes.size() - 1), Map.of());
    }

    private Finisher finisher() {
        return new Finisher(new Extents(new Ink(strokes)));
    }

    private String finished(Layout parsed) {
        return Latex.write(finisher().finished(parsed));
    }
}
