package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One term in its row, as a pen would show it and its surroundings. */
record Site(List<Layout> row, int index, Trees.Place place) {
    /** The key of a d that is a differential. */
    static final String DIFFERENTIAL = "differential";

    /** Calls the visitor for each term of the formula. */
    static void each(Layout formula, Consumer<Site> visitor) {
        Trees.mapRows(formula, (row, place) -> {
            IntStream.range(0, row.size()).forEach(index -> visitor.accept(new Site(row, index, place)));
            return row;
        });
    }

    /** What a pen writes for a symbol. A function's name is a word like any other. */
    static String key(String symbol) {
        return Vocabulary.isFunction(symbol)
                ? new Atom(symbol.substring(1), Style.TEXT).symbol()
                : Handwritten.symbol(symbol);
    }

    Layout term() {
        return row.get(index);
    }

    String key() {
        String key = key(term().symbol());
        return key.equals("d") && isDifferential() ? DIFFERENTIAL : key;
    }

    boolean inScript() {
        return place.isScript() && !place.isLabel();
    }

    /** Whether it is in a subscript of several plain letters, such as ij. */
    boolean isAmongIndices() {
        return inScript()
                && place.relation() == Relation.SUB
                && row.size() > 1
                && row.stream()
                        .allMatch(term -> Vocabulary.isLatinLetter(term.symbol())
                                && term.children().isEmpty());
    }

    /** What the choice of a font may depend on. The formula's symbols tell its subject. */
    List<String> features(Set<String> formula) {
        String where = inScript() ? place.relation() + " " + (row.size() == 1) : "line";
        String parent =
                inScript() ? key(place.parent()) : Vocabulary.OVER.contains(place.parent()) ? place.parent() : "";
        String sub = script(Relation.SUB);
        String sup = script(Relation.SUP);
        List<String> features = new ArrayList<>(List.of(
                "in " + where,
                "under " + where + parent,
                "after " + near(-1),
                "before " + near(1),
                "after two " + near(-2) + near(-1),
                "before two " + near(1) + near(2),
                "between " + near(-1) + " " + near(1),
                "scripts " + sub.isEmpty() + sup.isEmpty(),
                "sub " + sub,
                "sup " + sup,
                "all " + parent + " " + near(-1) + " " + sub + " " + sup + " " + near(1)));
        formula.forEach(symbol -> features.add("with " + symbol));
        return features;
    }

    /** The kind of place in which two letters were a word: elsewhere they are more likely a product, or two indices. */
    String anchor(int end) {
        if (inScript()) {
            return key(place.parent()) + place.relation() + (end - index == row.size());
        }
        Layout last = row.get(end - 1);
        boolean afterOperand = index > 0
                && Set.of(Symbol.Role.LETTER, Symbol.Role.DIGIT, Symbol.Role.CLOSE)
                        .contains(Vocabulary.role(near(-1)));
        String next = end < row.size() ? key(row.get(end).symbol()) : "";
        String kind = Vocabulary.role(next) != Symbol.Role.LETTER
                ? Vocabulary.role(next).name()
                : next.matches("[a-z]") ? "a" : next.matches("\\\\[a-z]+") ? next : "A";
        return afterOperand + " " + last.children().keySet() + kind;
    }

    private String near(int step) {
        return index + step >= 0 && index + step < row.size()
                ? key(row.get(index + step).symbol())
                : "";
    }

    private String script(Relation relation) {
        return term().child(relation).map(part -> key(part.symbol())).orElse("");
    }

    /** After an integral and before a variable, or first in a fraction's part that is written as a derivative's. */
    private boolean isDifferential() {
        Symbol.Role next = Vocabulary.role(near(1));
        boolean beforeVariable = next == Symbol.Role.LETTER || next == Symbol.Role.OVER;
        if (term().child(Relation.SUB).isPresent()) {
            return false;
        } else if (index == 0 && place.parent().equals(Vocabulary.FRACTION)) {
            return beforeVariable || row.size() == 1 && place.relation() == Relation.ABOVE;
        }
        return beforeVariable
                && row.subList(0, index).stream()
                        .anyMatch(before -> before.symbol().endsWith("int"));
    }
}
