package org.texnib.training.glyphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Point;

/** Which glyphs a symbol may borrow, as {@code look-alikes.txt} lists them. */
final class LookAlikes {
    private final Map<String, List<Loan>> loans = new HashMap<>();
    private final Set<String> lent = new HashSet<>();

    /** How a borrowed glyph is turned. */
    enum Turn {
        UNCHANGED(point -> point),
        TRANSPOSED(point -> new Point(point.y(), point.x())),
        MIRRORED(point -> new Point(-point.x(), point.y())),
        FLIPPED(point -> new Point(point.x(), -point.y()));

        private final UnaryOperator<Point> move;

        Turn(UnaryOperator<Point> move) {
            this.move = move;
        }
    }

    /** The glyphs of one label, on loan. */
    record Loan(String label, Turn turn) {
        Glyph apply(Glyph glyph) {
            return turn == Turn.UNCHANGED ? glyph : glyph.with(glyph.ink().map(turn.move));
        }
    }

    private LookAlikes(String text) {
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).forEach(this::add);
    }

    static LookAlikes standard() {
        try (InputStream in = LookAlikes.class.getResourceAsStream("look-alikes.txt")) {
            return new LookAlikes(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Loan> of(String symbol) {
        return loans.getOrDefault(symbol, List.of());
    }

    boolean isLent(String label) {
        return lent.contains(label);
    }

    /** Two names of the list may be one symbol of the table, which then has the loans of both, each once. */
    private void add(String line) {
        Symbols symbols = Symbols.standard();
        String[] words = line.strip().split("\\s+");
        String symbol = symbols.canonical(words[0]);
        if (symbols.find(symbol).isEmpty()) {
            return;
        }
        List<Loan> list = loans.computeIfAbsent(symbol, key -> new ArrayList<>());
        for (int i = 1; i < words.length; i++) {
            String[] parts = words[i].split("@");
            Turn turn = parts.length == 1 ? Turn.UNCHANGED : Turn.valueOf(parts[1].toUpperCase(Locale.ROOT));
            Loan loan = new Loan(symbols.canonical(parts[0]), turn);
            if (!list.contains(loan) && !loan.equals(new Loan(symbol, Turn.UNCHANGED))) {
                list.add(loan);
            }
            if (turn == Turn.UNCHANGED) {
                lent.add(loan.label());
            }
        }
    }
}
