package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A formula as a pen can write it. Pieces of one symbol all keep that symbol's strokes. */
public final class Handwritten {
    private static final Pattern PIECE = Pattern.compile("\\p{L}[\\p{L}\\d]*+(?:['-]\\p{L}++)*+|\\\\[A-Za-z]++|\\\\?.");

    private Handwritten() {}

    /** Without the fonts that a pen cannot show. A word is a function's name or a bare {@code \text}; gaps stay. */
    public static Layout of(Layout layout) {
        return Trees.flatMap(withPlainStacks(layout), term -> pieces(term, false));
    }

    /** As single symbols alone: words are spelt out, and gaps, frames and empty cells are gone. Fraktur stays. */
    public static Layout letters(Layout layout) {
        if (layout.nodes().stream().allMatch(node -> node.symbol().length() == 1 || isDrawn(node.symbol()))) {
            return layout;
        }
        return Trees.flatMap(withPlainStacks(layout), term -> {
            if (Vocabulary.isGap(term.symbol()) || Trees.isEmptyCell(term)) {
                return List.of();
            } else if (term.symbol().equals(Vocabulary.BOX)
                    && term.child(Relation.INSIDE).isPresent()) {
                return unwrapped(term, Map.of());
            }
            return Atom.of(term.symbol()).style() == Style.FRAKTUR
                            && !Atom.of(term.symbol()).isWord()
                    ? List.of(term)
                    : pieces(term, true);
        });
    }

    /** The symbol without a font that a pen cannot show. */
    public static String symbol(String symbol) {
        Atom atom = Atom.of(symbol);
        if (atom.style() == Style.PLAIN) {
            return symbol;
        } else if (atom.isWord()) {
            return new Atom(atom.letters(), Style.TEXT).symbol();
        } else if (atom.style().isDrawn()) {
            return atom.style() == Style.SCRIPT ? new Atom(atom.base(), Style.CALLIGRAPHIC).symbol() : symbol;
        }
        return atom.letters().isEmpty() ? symbol : symbol(Names.of(atom.letters()));
    }

    /** With a binomial as a column in parentheses, and what is set over or under a symbol as its script. */
    public static Layout withPlainStacks(Layout layout) {
        if (layout.nodes().stream().noneMatch(node -> Vocabulary.STACKS.contains(node.symbol()))) {
            return layout;
        }
        return Trees.flatMap(layout, term -> {
            if (term.symbol().equals(Vocabulary.BINOMIAL)) {
                return column(term);
            } else if (!Vocabulary.STACKS.contains(term.symbol())
                    || term.child(Relation.INSIDE).isEmpty()) {
                return List.of(term);
            }
            Map<Relation, Layout> labels = new EnumMap<>(Relation.class);
            term.child(Relation.ABOVE).ifPresent(label -> labels.put(Relation.SUP, label));
            term.child(Relation.BELOW).ifPresent(label -> labels.put(Relation.SUB, label));
            return unwrapped(term, labels);
        });
    }

    private static boolean isDrawn(String symbol) {
        return !symbol.equals(Vocabulary.BOX) && Symbols.standard().find(symbol).isPresent();
    }

    private static List<Layout> column(Layout binomial) {
        List<List<List<Layout>>> rows = Stream.of(Relation.ABOVE, Relation.BELOW)
                .map(relation ->
                        List.of(binomial.child(relation).map(Trees::asTerms).orElse(List.of())))
                .toList();
        List<Layout> terms = new ArrayList<>(List.of(new Layout("(", binomial.strokes(), Map.of())));
        Trees.table(rows).ifPresent(table -> Trees.addTable(terms, table));
        terms.add(new Layout(")", binomial.strokes(), Trees.scripts(binomial)));
        return terms;
    }

    /** What is inside the term. The labels and its own scripts go on the last symbol, or after it if that has some. */
    private static List<Layout> unwrapped(Layout term, Map<Relation, Layout> labels) {
        List<Layout> terms = Trees.asTerms(term.children().get(Relation.INSIDE));
        for (Map<Relation, Layout> scripts : List.of(labels, Trees.scripts(term))) {
            scripts.forEach((relation, script) -> {
                boolean free = terms.get(terms.size() - 1).child(relation).isEmpty();
                Layout base = free ? terms.remove(terms.size() - 1) : Layout.of(Vocabulary.NOTHING);
                terms.add(base.with(relation, script));
            });
        }
        return terms;
    }

    private static List<Layout> pieces(Layout term, boolean spelt) {
        Atom atom = Atom.of(term.symbol());
        List<String> pieces = new ArrayList<>();
        if (atom.isWord()) {
            for (Matcher piece = PIECE.matcher(atom.letters()); piece.find(); ) {
                String word = piece.group();
                if (word.length() == 1 || word.startsWith("\\")) {
                    pieces.add(Names.of(word));
                } else if (spelt) {
                    word.codePoints().forEach(letter -> pieces.add(Names.of(Character.toString(letter))));
                } else {
                    pieces.add(Vocabulary.isFunction("\\" + word) ? "\\" + word : new Atom(word, Style.TEXT).symbol());
                }
            }
        } else if (term.symbol().equals("\\coloneqq") && !spelt) {
            pieces.addAll(List.of(":", "="));
        } else if (term.symbol().equals(Vocabulary.MODULO) && spelt) {
            pieces.addAll(List.of("m", "o", "d"));
        } else if (atom.style() == Style.PLAIN && !Vocabulary.isGap(term.symbol())) {
            return List.of(term);
        } else {
            pieces.add(term.symbol().equals("\\qquad") ? Vocabulary.GAP : symbol(term.symbol()));
        }
        return Trees.split(term, pieces);
    }
}
