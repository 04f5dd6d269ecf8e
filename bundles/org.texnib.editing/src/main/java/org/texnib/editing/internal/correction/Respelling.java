package org.texnib.editing.internal.correction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texnib.recognition.Hints;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.internal.words.Spelling;
import org.texnib.recognition.internal.words.WordReader;
import org.texnib.recognition.internal.words.WordSymbols;

/** Other spellings for a word, as the symbols of a reading. */
public final class Respelling {
    private static final Pattern LETTERS = Pattern.compile("\\p{L}[\\p{L}' -]*\\p{L}");

    private static final int MOST_SPELLINGS = 12;

    private Respelling() {}

    /** The words that the ink may be, the likeliest first; the first of them also with and without capitals. */
    static List<String> of(Ink word, Hints hints) {
        WordReader reader = Shipped.READER;
        List<String> read = reader.spellings(reader.look(word), hints).stream()
                .limit(MOST_SPELLINGS)
                .map(Spelling::text)
                .toList();
        Stream<String> cases = read.stream()
                .limit(1)
                .flatMap(best -> Stream.of(
                        best.toLowerCase(Locale.ROOT),
                        best.substring(0, 1).toUpperCase(Locale.ROOT)
                                + best.substring(1).toLowerCase(Locale.ROOT),
                        best.toUpperCase(Locale.ROOT)));
        return Stream.concat(read.stream(), cases)
                .filter(LETTERS.asMatchPredicate())
                .distinct()
                .map(WordSymbols::of)
                .toList();
    }

    /** The symbol for this word; none unless it is two letters or more, with nothing in it that LaTeX would act on. */
    public static Optional<String> asWord(String letters) {
        return Optional.of(letters).filter(LETTERS.asMatchPredicate()).map(word -> "\\text{" + word + "}");
    }

    /** Its own reader, so that words can be corrected whichever engine reads the ink. */
    private static final class Shipped {
        static final WordReader READER = WordReader.load(ModelFiles.standard());
    }
}
