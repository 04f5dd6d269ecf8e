package org.texnib.editing.internal.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

/** With the standard recogniser, which must obey whatever it makes of the ink. */
class FixesTest {
    private final SheetReader reader = new SheetReader(Recognizer.standard(), Hints.NONE);

    private static Stroke vee(double x, double size) {
        return Stroke.of(x, 80 - size, x + size / 2, 80, x + size, 80 - size);
    }

    private Sheet read(List<Stroke> strokes, String... symbols) {
        Sheet sheet = reader.read(Draft.of(new Ink(strokes))
                .correcting(IntStream.range(0, symbols.length)
                        .<Correction>mapToObj(i -> new Correction.Label(List.of(i), symbols[i]))
                        .toList()));
        return new Sheet(Draft.of(new Ink(strokes)), sheet.page());
    }

    private Fixes fixes(Sheet sheet, Integer... selection) {
        return new Fixes(
                new Transcript(sheet, Paper.empty()),
                List.of(selection),
                Suggestions.of(sheet, List.of(selection), reader));
    }

    private String latex(Revision revision) {
        return new Transcript(reader.read(revision), Paper.empty()).latex();
    }

    @Test
    void aCorrectionIsRepeatedOnlyWhereTheInkIsAlike() {
        Stroke otherShape = Stroke.of(120, 50, 150, 50, 150, 80, 120, 80, 120, 50);
        Sheet sheet = read(List.of(vee(0, 30), vee(60, 31), otherShape, vee(180, 70)), "v", "v", "v", "v");
        Fixes.Fix fix = fixes(sheet, 0).label("\\nu");
        assertThat(fix.others()).isEqualTo(1);
        assertThat(fix.own().draft().corrections()).containsExactly(new Correction.Label(List.of(0), "\\nu"));
        assertThat(fix.all().draft().corrections()).endsWith(new Correction.Label(List.of(1), "\\nu"));
    }

    @Test
    void aSymbolThatTheUserNamedIsLeftAlone() {
        Sheet sheet = read(List.of(vee(0, 30), vee(60, 30)), "v", "v");
        Sheet named = new Sheet(sheet.draft().correcting(new Correction.Label(List.of(1), "v")), sheet.page());
        assertThat(fixes(named, 0).label("u").others()).isZero();
    }

    @Test
    void thePaletteHasEverySymbolWithTheLikeliestFirst() {
        Sheet sheet = reader.read(Draft.of(Ink.of(vee(0, 30))));
        List<String> palette = fixes(sheet, 0).suggestions().palette();
        assertThat(palette)
                .containsAll(
                        Symbols.standard().all().stream().map(Symbol::latex).toList())
                .doesNotHaveDuplicates();
        assertThat(palette.subList(0, 10)).contains("v", "\\vee");
    }

    @Test
    void whatABarCoversIsReadAsItWasSet() {
        List<Stroke> strokes = List.of(Stroke.of(0, 38, 75, 38), vee(0, 30), vee(45, 30));
        Sheet sheet = reader.read(Draft.of(new Ink(strokes))
                .correcting(List.of(
                        new Correction.Label(List.of(0), "\\overline"),
                        new Correction.Label(List.of(1), "a"),
                        new Correction.Label(List.of(2), "b"))));
        assertThat(latex(Revision.of(sheet.draft()))).isEqualTo("\\overline{ab}");
        assertThat(latex(fixes(sheet, 1).cover().orElseThrow().all())).isEqualTo("\\bar{a}b");
    }

    @Test
    void fontsAndSpacesAreAddedToTheReading() {
        Sheet sheet = Sheets.of("a \\quad b + \\sigma");
        Fixes sigma = new Fixes(new Transcript(sheet, Paper.empty()), List.of(1, 2, 3), Suggestions.NONE);
        UnaryOperator<String> plain = latex -> Latex.write(Latex.read(latex));
        Function<Optional<Fixes.Fix>, String> result =
                fix -> new Transcript(new Sheet(fix.orElseThrow().all().draft(), sheet.page()), Paper.empty()).latex();
        assertThat(result.apply(sigma.restyle(Style.BOLD)))
                .isEqualTo(plain.apply("a \\quad \\mathbf{b} + \\boldsymbol{\\sigma}"));
        assertThat(result.apply(sigma.space(""))).isEqualTo("ab + \\sigma");
        assertThat(result.apply(sigma.space("\\,"))).isEqualTo("a \\, b + \\sigma");
    }
}
