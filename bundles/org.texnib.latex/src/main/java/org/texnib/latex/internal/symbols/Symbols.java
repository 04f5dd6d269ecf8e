package org.texnib.latex.internal.symbols;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.text.Encodings;

/** The symbol table. */
public final class Symbols {
    private static final int COLUMNS = 7;
    private static final String NONE = "-";

    private final List<Symbol> all = new ArrayList<>();
    private final Map<String, Symbol> bySpelling = new HashMap<>();

    private Symbols() {}

    /** The table of {@code grammar/symbols.tsv}. */
    public static Symbols standard() {
        return Shipped.TABLE;
    }

    /**
     * Reads a table.
     *
     * @throws IllegalArgumentException naming the line of a mistake
     */
    public static Symbols parse(String text) {
        Symbols table = new Symbols();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                String[] columns = columns(lines.get(i));
                if (!lines.get(i).isBlank() && !columns[0].startsWith("#")) {
                    table.add(columns);
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("symbols.tsv, line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (table.all.isEmpty()) {
            throw new IllegalArgumentException("symbols.tsv, line 1: there is no symbol");
        }
        return table;
    }

    public List<Symbol> all() {
        return List.copyOf(all);
    }

    /** The symbol with this name or alias. */
    public Optional<Symbol> find(String latex) {
        return Optional.ofNullable(bySpelling.get(latex));
    }

    /** The table's name for an alias; anything else is unchanged. */
    public String canonical(String latex) {
        return find(latex).map(Symbol::latex).orElse(latex);
    }

    /** A symbol that the table lacks, such as a taught one, is ordinary. */
    public Symbol.Role role(String latex) {
        return find(latex).map(Symbol::role).orElse(Symbol.Role.ORDINARY);
    }

    /** Without the spaces that align them, or the quotes that a spreadsheet adds. */
    private static String[] columns(String line) {
        return Arrays.stream(line.strip().split("\t"))
                .filter(column -> !column.isEmpty())
                .map(String::strip)
                .map(column -> column.length() > 1 && column.startsWith("\"") && column.endsWith("\"")
                        ? column.substring(1, column.length() - 1)
                        : column)
                .toArray(String[]::new);
    }

    private void add(String[] columns) {
        if (columns.length != COLUMNS) {
            throw new IllegalArgumentException(COLUMNS + " columns are needed, but there are " + columns.length);
        }
        Symbol symbol = new Symbol(
                columns[0],
                columns[1],
                constant(Symbol.Role.class, columns[2], "class"),
                constant(Symbol.Kind.class, columns[3], "kind"),
                columns[4].equals(NONE) ? "" : columns[4],
                columns[5]);
        all.add(symbol);
        String spellings = columns[6].equals(NONE) ? columns[0] : columns[0] + " " + columns[6];
        for (String spelling : spellings.split(" +")) {
            if (bySpelling.put(spelling, symbol) != null) {
                throw new IllegalArgumentException(spelling + " is already in the table");
            }
        }
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String name, String column) {
        try {
            return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("there is no " + column + " '" + name + "'", e);
        }
    }

    private static final class Shipped {
        static final Symbols TABLE = parse(text());

        private static String text() {
            try (InputStream in = Symbols.class.getResourceAsStream("symbols.tsv")) {
                if (in == null) {
                    throw new IllegalStateException("This build of TeXnib lacks its file symbols.tsv");
                }
                return Encodings.decode(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read TeXnib's file symbols.tsv", e);
            }
        }
    }
}
