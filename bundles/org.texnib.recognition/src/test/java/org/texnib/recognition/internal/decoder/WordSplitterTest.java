package org.texnib.recognition.internal.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Handwriting;
import org.texnib.recognition.Hints;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;

class WordSplitterTest {
    private final Ink twoWords =
            new Handwriting().word("bound", 0, 0, 1).word("about", 5, 0, 1).ink();

    @Test
    void twoWordsThatWereReadAsOneComeApart() {
        assertThat(split(twoWords, List.of())).containsExactly("\\text{bound}", "\\text{about}");
    }

    @Test
    void aKnownWordWithABlankInItStaysWhole() {
        assertThat(split(
                        new Handwriting()
                                .word("ab", 0, 0, 1)
                                .word("out", 3, 0, 1)
                                .ink(),
                        List.of()))
                .containsExactly("\\text{about}");
    }

    @Test
    void strokesThatTheUserJoinedStayOneWord() {
        assertThat(split(twoWords, List.of(new Correction.Join(all(twoWords))))).hasSize(1);
    }

    /** Starts from all the ink as one word. */
    private static List<String> split(Ink ink, List<Correction> corrections) {
        Models models = Models.shipped();
        WordScorer words = new WordScorer(new Evidence(ink, models), models, Hints.NONE);
        String whole = words.spellings(StrokeSet.of(all(ink))).get(0).text();
        return new WordSplitter(words, strokes -> List.of(), ink, new Constraints(corrections))
                .split(new Layout(WordSymbols.text(whole), all(ink), Map.of())).baseline().stream()
                        .map(Layout::symbol)
                        .toList();
    }

    private static List<Integer> all(Ink ink) {
        return IntStream.range(0, ink.strokes().size()).boxed().toList();
    }
}
