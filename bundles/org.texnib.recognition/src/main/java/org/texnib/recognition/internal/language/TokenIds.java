package org.texnib.recognition.internal.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.structure.Pairs;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Relation;

/**
 * Numbers for what the language model predicts: symbols, and the start and end of each part. A history of tokens is
 * packed into a long, the latest in the lowest bits; 0 is no token.
 */
public final class TokenIds {
    public static final int BITS = 10;

    /** TokenIds that a prediction looks back on. */
    public static final int HISTORY = 4;

    public static final int START = 1;
    public static final int END = 2;
    static final int UNKNOWN = 3;
    private static final int OPENS = 4;
    private static final int CLOSED = OPENS + Relation.values().length;
    static final int SYMBOLS = CLOSED + Relation.values().length;

    /** Every {@link #kind} is below this. */
    public static final int KINDS = SYMBOLS + Role.values().length;

    private static final Map<String, List<String>> SPELLINGS =
            Map.of("\\|", List.of("|", "|"), "\\iint", List.of("\\int", "\\int"), "\\cdots", List.of("\\ldots"));

    private final List<String> symbols;
    private final Map<String, int[]> spellings = new HashMap<>();
    private final int[] kinds;

    /** Function names are spelt as letters, so that both ways to read one score alike. */
    public TokenIds(List<String> symbols) {
        if (SYMBOLS + symbols.size() > 1 << BITS) {
            throw new IllegalArgumentException("The language model cannot number " + symbols.size() + " symbols");
        }
        this.symbols = List.copyOf(symbols);
        kinds = IntStream.range(0, count())
                .map(token -> token < SYMBOLS ? token : kindOf(symbols.get(token - SYMBOLS)))
                .toArray();
        Map<String, Integer> numbers = new HashMap<>();
        symbols.forEach(symbol -> numbers.put(symbol, SYMBOLS + numbers.size()));
        for (String symbol : symbols) {
            List<String> parts = Symbols.standard().role(symbol) == Role.FUNCTION
                    ? List.of(symbol.substring(1).split(""))
                    : SPELLINGS.getOrDefault(symbol, List.of(symbol));
            spellings.put(
                    symbol,
                    parts.stream()
                            .mapToInt(part -> numbers.getOrDefault(part, UNKNOWN))
                            .toArray());
        }
    }

    public List<String> symbols() {
        return symbols;
    }

    public int count() {
        return SYMBOLS + symbols.size();
    }

    /** One number for all symbols of a role; letters and digits share theirs. */
    public int kind(int token) {
        return kinds[token];
    }

    /** The history with each token replaced by its kind. */
    public long kinds(long history) {
        long replaced = 0;
        for (int shift = 0; shift < HISTORY * BITS; shift += BITS) {
            replaced |= (long) kinds[(int) latest(history >>> shift, 1)] << shift;
        }
        return replaced;
    }

    /** The history with one more token. */
    public static long after(long history, int token) {
        return latest(history << BITS | token, HISTORY);
    }

    public static long latest(long history, int count) {
        return history & (1L << BITS * count) - 1;
    }

    /** At the start of a formula a history is shorter than {@link #HISTORY}. */
    public static int length(long history) {
        return (Long.SIZE - Long.numberOfLeadingZeros(history) + BITS - 1) / BITS;
    }

    /** The array is shared, so leave it unchanged. */
    int[] of(String symbol) {
        int[] known = spellings.get(symbol);
        if (known != null) {
            return known;
        }
        List<String> parts = WordSymbols.word(symbol).isPresent() ? List.of(Runs.WORD) : Pairs.symbols(symbol);
        return parts.stream()
                .flatMapToInt(part ->
                        Arrays.stream(spellings.getOrDefault(Symbols.standard().canonical(part), new int[] {UNKNOWN})))
                .toArray();
    }

    static int opens(Relation relation) {
        return OPENS + relation.ordinal();
    }

    /** Stands in a history for a whole part. */
    static int closed(Relation relation) {
        return CLOSED + relation.ordinal();
    }

    private static int kindOf(String symbol) {
        Role role = Symbols.standard().role(symbol);
        return SYMBOLS + (role == Role.DIGIT ? Role.LETTER : role).ordinal();
    }
}
