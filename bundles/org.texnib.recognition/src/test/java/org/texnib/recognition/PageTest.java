package org.texnib.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.recognition.Handwriting.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.StandardRecognizer;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.lines.Agglomeration;
import org.texnib.recognition.internal.lines.Cluster;
import org.texnib.recognition.internal.lines.LineModel;
import org.texnib.recognition.internal.lines.Segmentation;
import org.texnib.recognition.internal.page.PageReader;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Relation;

class PageTest {
    private static final String[] THREE = {"a+b=3", "2x+3=0", "b-2=a"};
    private static final List<String> LATEX = List.of("a + b = 3", "2x + 3 = 0", "b - 2 = a");

    private final Recognizer recognizer = Recognizer.standard();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, -0.1})
    void findsLinesThatSlope(double slope) {
        Ink ink = page(16, THREE).map(p -> new Point(p.x(), p.y() + slope * p.x()));

        assertThat(latex(recognizer.recognizePage(ink, Hints.NONE))).isEqualTo(LATEX);
    }

    @Test
    void findsLinesThatTouch() {
        assertThat(latex(recognizer.recognizePage(page(12, "(a+b)=3", "(2x+3)=0"), Hints.NONE)))
                .containsExactly("(a + b) = 3", "(2x + 3) = 0");
    }

    @Test
    void linesComeFromTheTopWhateverTheOrderOfWriting() {
        assertThat(latex(recognizer.recognizePage(page(-20, THREE), Hints.NONE)))
                .containsExactly(LATEX.get(2), LATEX.get(1), LATEX.get(0));
    }

    @Test
    void aFractionIsInOneLine() {
        Ink fraction = written("x=")
                .at('a', 22, -7, 1, 1)
                .at('-', 20, 0, 2, 1)
                .at('b', 23, 9, 1, 1)
                .ink();
        Ink ink = plus(fraction, written("a+b=3").ink().map(p -> new Point(p.x(), p.y() + 27)));

        assertThat(latex(recognizer.recognizePage(ink, Hints.NONE))).containsExactly("x = \\frac{a}{b}", "a + b = 3");
    }

    @Test
    void linesMayBeWrittenInTurns() {
        Ink right = page(18, "+2a+3b=0", "+3x+2b=a").map(p -> new Point(p.x() + 52, p.y()));

        assertThat(latex(recognizer.recognizePage(plus(page(18, "a+b+2x", "2x+3+a"), right), Hints.NONE)))
                .containsExactly("a + b + 2x + 2a + 3b = 0", "2x + 3 + a + 3x + 2b = a");
    }

    @Test
    void aDoubtfulDenominatorStaysAmongSeveralLines() {
        Ink fraction = written("a+b").at('-', -1, 7, 4, 1).at('2', 8, 16, 1, 1).ink();
        Ink ink = plus(fraction, written("2x+3=0").ink().map(p -> new Point(p.x(), p.y() + 32)));
        ToIntFunction<Cluster> part =
                cluster -> cluster.strokes().get(0) < 4 ? 0 : cluster.strokes().get(0) < 6 ? 1 : 9;
        Segmentation doubtful =
                new Segmentation(ink, (one, other) -> switch (Math.abs(part.applyAsInt(one) - part.applyAsInt(other))) {
                    case 0 -> 9;
                    case 1 -> 0;
                    default -> -9;
                });

        assertThat(doubtful.lines()).hasSize(2).first().isEqualTo(List.of(0, 1, 2, 3, 4, 5));
    }

    @Test
    void doubtfulLinesThatSlopeStayApartAmongSeveral() {
        Ink ink = page(14, "a+b+2x=3", "a+b+2x=3", "a+b+2x=3").map(p -> new Point(p.x(), p.y() - 0.25 * p.x()));
        ToIntFunction<Cluster> line =
                cluster -> 3 * cluster.strokes().get(0) / ink.strokes().size();
        Agglomeration.Judge doubtful = (one, other) -> line.applyAsInt(one) == line.applyAsInt(other)
                ? 9
                : line.applyAsInt(one) + line.applyAsInt(other) == 1 ? 0 : -9;

        assertThat(new Segmentation(ink, doubtful).lines()).hasSize(3);
    }

    @Test
    void aHighAccentIsNoLine() {
        Ink ink = written("b=a").at('^', 0, -8, 1, 1).ink();
        Segmentation apart = new Segmentation(
                ink,
                (one, other) -> one.strokes().contains(4) == other.strokes().contains(4) ? 9 : -9);

        assertThat(apart.lines()).containsExactly(List.of(0, 1, 2, 3, 4));
    }

    @Test
    void aLongPageGivesEachLineItsOwnReadings() {
        String[] lines = IntStream.range(0, 20)
                .mapToObj(i -> "2x+3a=b+" + i % 4 + "x+2a+3b+x=0" + "+2".repeat(i / 4))
                .toArray(String[]::new);
        Ink ink = page(18, lines);
        Page page = recognizer.recognizePage(ink, Hints.NONE);

        assertThat(ink.strokes()).hasSizeGreaterThan(600);
        assertThat(latex(page).stream().map(line -> line.replace(" ", ""))).containsExactly(lines);
        assertThat(page.lines()).allMatch(line -> line.recognition().readings().size() > 1);
        assertThat(recognizer.recognize(ink)).isEqualTo(page.recognition(5));
    }

    @Test
    void readsOnlyTheLineThatChanged() {
        List<Integer> read = new ArrayList<>();
        Recognizer counting = new PageReader(
                (ink, hints) -> {
                    read.add(ink.strokes().size());
                    return recognizer.recognize(ink, hints);
                },
                LineModel.load(ModelFiles.standard()),
                SymbolClassifier.standard());
        counting.recognizePage(page(20, THREE), Hints.NONE);
        assertThat(read).containsExactly(7, 9, 6);

        read.clear();
        Ink changed = page(20, "a+b=32", THREE[1], THREE[2]);
        counting.recognizePage(changed, Hints.NONE);
        assertThat(read).containsExactly(8);

        read.clear();
        Page corrected = counting.recognizePage(changed, with(new Correction.Label(List.of(8), "z")));
        assertThat(read).containsExactly(9);
        assertThat(latex(corrected)).containsExactly("a + b = 32", "zx + 3 = 0", LATEX.get(2));
    }

    @Test
    void whatWasReadBeforeChangesNoAnswer() {
        Ink ink = page(18, THREE);
        for (int end = 1; end < ink.strokes().size(); end++) {
            recognizer.recognizePage(new Ink(ink.strokes().subList(0, end)), Hints.NONE);
        }

        assertThat(recognizer.recognizePage(ink, Hints.NONE))
                .isEqualTo(new StandardRecognizer(Models.shipped()).recognizePage(ink, Hints.NONE));
    }

    @Test
    void aStrayDotIsLeftOutUntilItIsKept() {
        Ink ink = plus(Ink.of(Stroke.of(30, 45)), written(THREE[0]).ink());
        Page page = recognizer.recognizePage(ink, Hints.NONE);
        assertThat(page.leftOut()).containsExactly(0);
        assertThat(latex(page)).containsExactly(LATEX.get(0));
        assertThat(Latex.write(recognizer.recognize(ink).best().layout())).isEqualTo(LATEX.get(0));

        Page kept = recognizer.recognizePage(ink, with(Correction.keep(List.of(0))));
        assertThat(kept.leftOut()).isEmpty();
        assertThat(kept.lineOf(0)).isPresent();
    }

    @Test
    void aDotThatAllButTouchesASymbolStaysWhateverTheJudgeSays() {
        Agglomeration.Judge againstTheDot =
                (one, other) -> one.strokes().contains(4) || other.strokes().contains(4) ? -9 : 9;

        assertThat(new Segmentation(plus(written("a+b").ink(), Ink.of(Stroke.of(3, 3))), againstTheDot).strays())
                .isEmpty();
        assertThat(new Segmentation(plus(written("a+b").ink(), Ink.of(Stroke.of(3, -4))), againstTheDot).strays())
                .containsExactly(4);
    }

    @Test
    void dotsOfTheFormulaStay() {
        for (String text : List.of("2.3", "a+b=3.", "x=...", ".")) {
            assertThat(recognizer.recognizePage(written(text).ink(), Hints.NONE).leftOut())
                    .as(text)
                    .isEmpty();
        }
    }

    @Test
    void aCorrectionJoinsLines() {
        Ink ink = plus(written("a+b").ink(), written("2").ink().map(p -> new Point(p.x() + 20, p.y() + 45)));
        assertThat(recognizer.recognizePage(ink, Hints.NONE).lines()).hasSize(2);

        assertThat(latex(recognizer.recognizePage(
                        ink, with(new Correction.Attach(List.of(4), Relation.SUB, List.of(3))))))
                .containsExactly("a + b_2");
        assertThat(latex(recognizer.recognizePage(ink, with(new Correction.Relate(List.of(4), Relation.RIGHT)))))
                .singleElement();
    }

    @Test
    void aCorrectionStartsALine() {
        Ink ink = written("a+b").then("2", 11, 1).ink();

        assertThat(latex(recognizer.recognizePage(ink, with(new Correction.Relate(List.of(4), Relation.NEXT_ROW)))))
                .containsExactly("a + b", "2");
        assertThat(latex(recognizer.recognizePage(
                        page(20, THREE), with(new Correction.Relate(List.of(7), Relation.NEXT_ROW)))))
                .isEqualTo(LATEX);
    }

    @Test
    void everyStrokeOfAnyInkIsInOneLineOrLeftOut() {
        Random random = new Random(1);
        for (int trial = 0; trial < 25; trial++) {
            List<Stroke> strokes = new ArrayList<>();
            for (int i = random.nextInt(20); i >= 0; i--) {
                double x = random.nextInt(80);
                double y = random.nextInt(80);
                double size = random.nextInt(3) * 5;
                strokes.add(Stroke.of(x, y, x + size * random.nextGaussian(), y + size * random.nextGaussian()));
            }
            Page page = recognizer.recognizePage(new Ink(strokes), Hints.NONE);
            List<Integer> named = new ArrayList<>(page.leftOut());
            for (Line line : page.lines()) {
                assertThat(line.recognition().best().layout().nodes().stream().flatMap(n -> n.strokes().stream()))
                        .containsExactlyInAnyOrderElementsOf(line.strokes());
                named.addAll(line.strokes());
            }
            assertThat(named)
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, strokes.size()).boxed().toList());
        }
    }

    private static Hints with(Correction correction) {
        return Hints.NONE.withCorrections(List.of(correction));
    }

    private static Ink page(double pitch, String... lines) {
        Ink page = Ink.of();
        for (int i = 0; i < lines.length; i++) {
            double top = i * pitch;
            page = plus(page, written(lines[i]).ink().map(p -> new Point(p.x(), p.y() + top)));
        }
        return page;
    }

    private static Ink plus(Ink one, Ink other) {
        List<Stroke> strokes = new ArrayList<>(one.strokes());
        strokes.addAll(other.strokes());
        return new Ink(strokes);
    }

    private static List<String> latex(Page page) {
        return page.lines().stream()
                .map(line -> Latex.write(line.recognition().best().layout()))
                .toList();
    }
}
