package org.texnib.editing.internal.correction;

import java.util.Optional;
import java.util.regex.Pattern;

/** Words as the symbols of a reading. */
public final class Respelling {
    private static final Pattern LETTERS = Pattern.compile("\\p{L}[\\p{L}' -]*\\p{L}");

    private Respelling() {}

    /** The symbol for this word; none unless it is two letters or more, with nothing in it that LaTeX would act on. */
    public static Optional<String> asWord(String letters) {
        return Optional.of(letters).filter(LETTERS.asMatchPredicate()).map(word -> "\\text{" + word + "}");
    }
}
