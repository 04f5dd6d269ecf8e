package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Gives words the fonts and spaces that their places call for, where no paper says otherwise. */
public final class WordStyles {
    /** These are never the name of a function, whatever follows. */
    private static final Set<String> PROSE = Vocabulary.words("all also and any are as assume at be because but by"
            + " consider define each else every find for from given gives has have hence if iff implies in into is let"
            + " not now of on or otherwise over say since so some such suppose take that the then therefore thus to"
            + " unless we when whenever where while with");

    private static final Set<String> UNITS = Vocabulary.words("kg km cm mm nm pm ms ns Hz kHz MHz GHz eV keV MeV GeV"
            + " TeV mol kJ kW MW kWh mL ml Pa kPa MPa rad mV kV mA dB m/s km/s km/h rad/s kg/m g/cm J/K J/kg N/m W/m"
            + " g/mol mol/L kJ/mol");

    private static final int LONGEST_UNIT = 6;

    private WordStyles() {}

    /** Changes only words in a bare {@code \text}, and the letters of a unit after a measured number. */
    public static Layout byPosition(Layout layout) {
        return Trees.mapRows(layout, WordStyles::byPosition);
    }

    /** The same for the terms of one row. */
    public static List<Layout> byPosition(List<Layout> row, Trees.Place place) {
        List<Layout> terms = withUnits(row);
        List<Layout> styled = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Atom atom = Atom.of(terms.get(i).symbol());
            boolean open = atom.style() == Style.TEXT && !atom.isProse();
            styled.add(open ? Trees.renamed(terms.get(i), placed(atom.base(), terms, i, place)) : terms.get(i));
        }
        return styled;
    }

    /** The word as text, with the spaces that it needs at that index of the row. */
    public static String spaced(String word, List<Layout> row, int index, Style style) {
        boolean before = index > 0 && !isWord(row.get(index - 1)) && needsSpace(row.get(index - 1), true);
        boolean after =
                index + 1 < row.size() && row.get(index).children().isEmpty() && needsSpace(row.get(index + 1), false);
        return new Atom((before ? " " : "") + word + (after ? " " : ""), style).symbol();
    }

    private static String placed(String word, List<Layout> row, int index, Trees.Place place) {
        boolean inSentence = PROSE.contains(word.toLowerCase(Locale.ROOT))
                || index > 0 && isWord(row.get(index - 1))
                || index + 1 < row.size() && isWord(row.get(index + 1));
        boolean applied =
                index + 1 < row.size() && "([".contains(row.get(index + 1).symbol());
        if (word.equals("mod")) {
            return Vocabulary.MODULO;
        } else if (!word.matches("[A-Za-z][A-Za-z0-9]*")) {
            return spaced(word, row, index, Style.TEXT);
        } else if (place.isScript() && !place.isLabel() && (row.size() == 1 || !inSentence)) {
            return new Atom(word, Style.UPRIGHT).symbol();
        } else if (!inSentence
                && (applied
                        || Vocabulary.OPERATORS.contains(word)
                        || !row.get(index).children().isEmpty())) {
            return new Atom(word, Style.OPERATOR).symbol();
        }
        return spaced(word, row, index, Style.TEXT);
    }

    private static boolean needsSpace(Layout neighbour, boolean before) {
        String symbol = neighbour.symbol();
        return !Vocabulary.isGap(symbol)
                && switch (Vocabulary.role(symbol)) {
                    case OPEN -> !before;
                    case CLOSE, PUNCTUATION -> before;
                    case RELATION -> before && symbol.equals(":");
                    case BINARY -> !before && symbol.equals("-");
                    default -> before || !"!?".contains(symbol);
                };
    }

    private static boolean isWord(Layout term) {
        return Atom.of(term.symbol()).style().isText();
    }

    /** After one digit, {@code 2km} is as likely a product, unless it was read as a word. */
    private static List<Layout> withUnits(List<Layout> row) {
        List<Layout> terms = new ArrayList<>();
        for (int i = 0; i < row.size(); ) {
            int end = i > 0 && endsNumber(row, i - 1) ? endOfUnit(row, i) : i;
            if (end == i || !isWord(row.get(i)) && !isMeasured(row, i - 1)) {
                terms.add(row.get(i++));
                continue;
            }
            while (i < end) {
                int start = i++;
                while (i < end
                        && !row.get(i).symbol().equals("/")
                        && !row.get(start).symbol().equals("/")) {
                    i++;
                }
                String name = letters(row.subList(start, i));
                terms.add(Trees.joined(
                        row.subList(start, i), name.equals("/") ? name : new Atom(name, Style.UPRIGHT).symbol()));
            }
        }
        return terms;
    }

    private static boolean endsNumber(List<Layout> row, int index) {
        return Vocabulary.isDigit(row.get(index).symbol())
                && row.get(index).child(Relation.SUB).isEmpty();
    }

    private static boolean isMeasured(List<Layout> row, int last) {
        return last > 0 && row.get(last - 1).symbol().matches("[0-9.]");
    }

    private static int endOfUnit(List<Layout> row, int start) {
        int end = start;
        while (end < Math.min(row.size(), start + LONGEST_UNIT)
                && (end == start || row.get(end - 1).children().isEmpty())
                && Atom.of(row.get(end).symbol()).base().matches("[A-Za-z]+|/")) {
            end++;
        }
        boolean closed = end == row.size()
                || Set.of(Role.RELATION, Role.PUNCTUATION, Role.BINARY, Role.CLOSE)
                        .contains(Vocabulary.role(row.get(end).symbol()))
                || Vocabulary.isGap(row.get(end).symbol());
        return closed && UNITS.contains(letters(row.subList(start, end))) ? end : start;
    }

    private static String letters(List<Layout> terms) {
        return terms.stream().map(term -> Atom.of(term.symbol()).base()).collect(Collectors.joining());
    }
}
