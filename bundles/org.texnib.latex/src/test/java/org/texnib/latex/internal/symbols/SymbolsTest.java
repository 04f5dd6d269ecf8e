package org.texnib.latex.internal.symbols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SymbolsTest {
    private final Symbols table = Symbols.standard();

    @Test
    void everyShapeIsASymbolOfThatVeryShape() {
        assertThat(table.all())
                .allSatisfy(symbol -> assertThat(table.find(symbol.shape()).map(Symbol::shape))
                        .contains(symbol.shape()));
    }

    @Test
    void aliasesLeadToTheName() {
        assertThat(table.canonical("\\le")).isEqualTo("\\leq");
        assertThat(table.canonical("\\mine")).isEqualTo("\\mine");
    }

    @Test
    void spacesAndASpreadsheetsQuotesChangeNothing() {
        assertThat(Symbols.parse("\"# note\"\n\"a\"\ta \t letter\t\"small\"\t-\ta\t-")
                        .all())
                .isEqualTo(Symbols.parse("a\ta\tletter\tsmall\t-\ta\t-").all());
    }

    @Test
    void aMistakeIsReportedWithItsLine() {
        String row = "a\ta\tletter\tsmall\t-\ta\t-\r\n";
        assertThatThrownBy(() -> Symbols.parse(row + row)).hasMessage("symbols.tsv, line 2: a is already in the table");
        assertThatThrownBy(() -> Symbols.parse(row.replace("small", "tiny"))).hasMessageEndingWith("no kind 'tiny'");
        assertThatThrownBy(() -> Symbols.parse("a b c")).hasMessageContaining("7 columns are needed");
        assertThatThrownBy(() -> Symbols.parse("")).hasMessageEndingWith("there is no symbol");
    }
}
