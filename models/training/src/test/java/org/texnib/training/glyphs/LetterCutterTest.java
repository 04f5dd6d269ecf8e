package org.texnib.training.glyphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.training.corpus.Word;
import org.texnib.training.corpus.WordCorpus;

class LetterCutterTest {
    @Test
    void mostLettersCutFromRealWordsLookLikeTheirLabels() throws IOException {
        Path data = Path.of(System.getProperty("texnib.data", "none"));
        assumeTrue(Files.isDirectory(data.resolve("words")), "Skipped: the corpora are not in " + data);
        List<Word> words = WordCorpus.load(data).heldBack();
        LetterCutter cutter = new LetterCutter();

        List<LetterCutter.Piece> letters = IntStream.range(0, 200)
                .mapToObj(i -> words.get(i * words.size() / 200))
                .flatMap(word -> cutter.pieces(word).stream())
                .filter(piece -> piece.letters().matches("[a-z]"))
                .toList();

        assertThat(letters).hasSizeGreaterThan(300);
        assertThat(letters.stream().filter(LetterCutterTest::isLegible)).hasSizeGreaterThan(letters.size() * 2 / 3);
    }

    private static boolean isLegible(LetterCutter.Piece letter) {
        String shape = Symbols.standard().find(letter.letters()).orElseThrow().shape();
        return SymbolClassifier.standard().look(letter.ink()).logProb(shape) > Math.log(0.1);
    }
}
