package org.texnib.recognition.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.latex.Latex;

class LayoutTest {
    @Test
    void listsItsNodesInReadingOrder() {
        assertThat(Latex.read("\\frac{a}{b} + x_i^2").nodes())
                .map(Layout::symbol)
                .containsExactly("\\frac", "a", "b", "+", "x", "i", "2");
    }

    @Test
    void findsTheCellsOfATable() {
        Layout matrix = Latex.read("\\begin{pmatrix} a+1 & b \\\\ c & d \\end{pmatrix}");
        assertThat(matrix.child(Relation.INSIDE).orElseThrow().table())
                .map(row -> row.stream().map(Layout::symbol).toList())
                .containsExactly(List.of("a", "b"), List.of("c", "d"));
    }

    @Test
    void theSameSymbolsInAnotherShapeAreAnotherLayout() {
        assertThat(Latex.read("x^{ab}")).isEqualTo(Latex.read("x^{a b}")).isNotEqualTo(Latex.read("x^ab"));
    }

    @Test
    void aVeryLongRowCanBeCompared() {
        List<Layout> terms = Collections.nCopies(50_000, Layout.of("x"));
        assertThat(Layout.row(terms).equals(Layout.row(terms))).isTrue();
        assertThat(Layout.row(terms).hashCode()).isEqualTo(Layout.row(terms).hashCode());
    }
}
