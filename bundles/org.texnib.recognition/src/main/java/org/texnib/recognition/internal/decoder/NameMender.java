package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.structure.Extents;
import org.texnib.recognition.internal.words.LetterScores;
import org.texnib.recognition.internal.words.Letters;
import org.texnib.recognition.internal.words.PaperNames;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Reads a run of symbols as one of the paper's names, when it nearly spells one and the word network agrees. A long
 * printed name has many chances to be misread letter by letter, and a long subscript to climb back to the line.
 */
final class NameMender {
    private static final int MOST_TERMS = 24;

    /** Within a name, in the units of {@link Extents}. */
    private static final double WIDEST_GAP = 1.2;

    /** From this length a name needs no second opinion if only its case was misread. */
    private static final int DISTINCTIVE = 5;

    /** How far, in log probability, the ink may favour what was read over the name: at least, and for each letter. */
    private static final double BENEFIT = 2;

    private static final double BENEFIT_A_LETTER = 0.6;

    /** A subscript starts at least this share of its letter's height below the top. */
    private static final double LOWERED = 0.2;

    private final Evidence evidence;
    private final PaperNames paper;
    private final Extents extents;
    private final Constraints constraints;
    private final Map<String, Optional<PaperNames.Near>> nearest = new HashMap<>();

    /** A name, and the index of the first term after it. */
    private record Found(Layout name, int end, int worth) {}

    NameMender(Evidence evidence, PaperNames paper, Extents extents, Constraints constraints) {
        this.evidence = evidence;
        this.paper = paper;
        this.extents = extents;
        this.constraints = constraints;
    }

    Layout mended(Layout parsed) {
        return paper.names().isEmpty() ? parsed : Trees.mapRows(parsed, (row, place) -> mended(row));
    }

    private List<Layout> mended(List<Layout> row) {
        List<Layout> terms = new ArrayList<>();
        for (int i = 0; i < row.size(); ) {
            Layout term = row.get(i);
            Optional<Found> own = best(List.of(), row, i);
            Optional<Found> next =
                    isBase(term) ? best(term.child(Relation.SUB).stream().toList(), row, i + 1) : Optional.empty();
            Optional<Found> script = next.filter(found -> isSubscript(found.name, term));
            int later = best(List.of(), row, i + 1).map(Found::worth).orElse(0);
            if (script.isPresent()
                    && script.get().worth
                            >= Math.max(later, own.map(Found::worth).orElse(0))) {
                terms.add(term.with(Relation.SUB, script.get().name));
                i = script.get().end;
            } else if (own.isPresent() && own.get().worth > later) {
                terms.add(own.get().name);
                i = own.get().end;
            } else {
                terms.add(row.get(i++));
            }
        }
        return terms;
    }

    private static boolean isBase(Layout term) {
        return Symbols.standard().role(term.symbol()) == Role.LETTER
                && term.child(Relation.SUB)
                        .map(script -> script.nodes().stream().allMatch(NameMender::isPiece))
                        .orElse(true);
    }

    private boolean isSubscript(Layout name, Layout base) {
        Box letter = extents.of(List.of(new Layout(base.symbol(), base.strokes(), Map.of())));
        Box script = extents.of(List.of(name));
        return name.children().isEmpty()
                && (base.child(Relation.SUB).isPresent()
                        || WordSymbols.word(name.symbol())
                                        .map(paper.names()::get)
                                        .orElse(false)
                                && script.top() > letter.top() + LOWERED * letter.height());
    }

    /** The longest name, slips counted against it, that the given start and some terms from that index on spell. */
    private Optional<Found> best(List<Layout> start, List<Layout> row, int from) {
        List<Layout> pieces = new ArrayList<>(
                start.stream().flatMap(part -> part.nodes().stream()).toList());
        Optional<Found> best = Optional.empty();
        for (int i = from; i < Math.min(row.size(), from + MOST_TERMS) && isPiece(row.get(i)); i++) {
            Layout last = row.get(i);
            if (!pieces.isEmpty() && extents.gaps(List.of(pieces.get(pieces.size() - 1), last))[0] > WIDEST_GAP) {
                break;
            }
            pieces.add(last);
            Optional<Found> longer = found(pieces, best.map(Found::worth).orElse(0), i + 1);
            best = longer.isPresent() ? longer : best;
            List<Layout> nodes = last.nodes();
            if (!nodes.stream().allMatch(NameMender::isPiece)) {
                break;
            }
            pieces.addAll(nodes.subList(1, nodes.size()));
        }
        return best;
    }

    private Optional<Found> found(List<Layout> pieces, int least, int end) {
        String text = pieces.stream().map(NameMender::letters).collect(Collectors.joining());
        if (text.length() < 3
                || 3 * text.chars().filter(c -> c == Letters.OTHER).count() > text.length()) {
            return Optional.empty();
        }
        StrokeSet strokes = StrokeSet.of(
                pieces.stream().flatMap(piece -> piece.strokes().stream()).toList());
        return nearest.computeIfAbsent(text, paper::nearest)
                .filter(near ->
                        worth(near) > least && constraints.leavesFree(strokes) && isBorneOut(near, text, strokes))
                .map(near -> new Found(Trees.joined(pieces, WordSymbols.of(near.name())), end, worth(near)));
    }

    private static int worth(PaperNames.Near near) {
        return near.name().length() - 2 * near.slips();
    }

    private boolean isBorneOut(PaperNames.Near near, String text, StrokeSet strokes) {
        if (near.name().equals(text) || near.slips() == 0 && text.length() >= DISTINCTIVE) {
            return true;
        }
        LetterScores scores = evidence.letters(strokes);
        double rival = Math.max(scores.logProb(text), scores.logProb(scores.bestPath()));
        return scores.logProb(near.name())
                > rival - BENEFIT - BENEFIT_A_LETTER * near.name().length();
    }

    /** Whatever a letter may have been taken for. */
    private static boolean isPiece(Layout node) {
        return switch (Symbols.standard().role(node.symbol())) {
            case LETTER, DIGIT, FUNCTION -> true;
            default ->
                WordSymbols.word(node.symbol()).isPresent() || node.symbol().matches("[+|]|.(in|times)|\\w \\w");
        };
    }

    private static String letters(Layout piece) {
        String symbol = piece.symbol();
        if (Symbols.standard().role(symbol) == Role.FUNCTION) {
            return symbol.substring(1);
        }
        return WordSymbols.word(symbol)
                .orElseGet(
                        () -> symbol.matches("\\w( \\w)?") ? symbol.replace(" ", "") : String.valueOf(Letters.OTHER));
    }
}
