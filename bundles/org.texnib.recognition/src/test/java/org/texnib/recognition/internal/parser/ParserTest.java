package org.texnib.recognition.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.layout.Relation;

class ParserTest {
    private static final int SYMBOLS = 4;
    private static final List<Relation> ALLOWED = List.of(Relation.RIGHT, Relation.SUP);
    private static final Constraints FREE = new Constraints(List.of());

    private final Parser parser = new Parser(GrammarReader.read("""
            Row -> Term 0.5
            Row -> Term RIGHT Row 0.5
            Term -> { letter } 0.5
            Term -> Base SUP Row 0.5
            Base -> { letter } 1
            """));

    /** Each stroke is a symbol. A link is at [child][parent * 2 + relation], and the root's score last. */
    private record Table(double[][] links, Role role) implements Scores {
        @Override
        public int strokes() {
            return links.length;
        }

        @Override
        public List<Hypothesis> hypotheses() {
            return IntStream.range(0, strokes())
                    .mapToObj(i -> new Hypothesis(StrokeSet.of(i), List.of(new Candidate("s" + i, role, 0))))
                    .toList();
        }

        @Override
        public double linkLogProb(int child, Relation relation, int parent) {
            return ALLOWED.contains(relation) ? links[child][2 * parent + ALLOWED.indexOf(relation)] : -1000;
        }

        @Override
        public double rootLogProb(int hypothesis) {
            return links[hypothesis][2 * strokes()];
        }
    }

    @Test
    void findsTheTreeThatExhaustiveSearchFinds() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            Table table = randomTable(random, Role.LETTER);
            List<Parse> parses = parser.parse(table, FREE, strokes -> 0);
            assertThat(parses.get(0).logProb()).isCloseTo(best(table, new int[SYMBOLS], 0), within(1e-9));
            assertThat(parses).map(Parse::root).doesNotHaveDuplicates();
        }
    }

    @Test
    void putsPiecesInOrderWhenNoParseCoversTheInk() {
        Table table = randomTable(new Random(1), Role.DIGIT);
        Parse.Node node = parser.parse(table, FREE, strokes -> -strokes.toList().get(0))
                .get(0)
                .root();
        for (int stroke = SYMBOLS - 1; stroke > 0; stroke--) {
            assertThat(node.strokes()).isEqualTo(StrokeSet.of(stroke));
            node = node.children().get(Relation.RIGHT);
        }
        assertThat(node.children()).isEqualTo(Map.of());
    }

    @Test
    void setsReachPastOneWord() {
        StrokeSet set = StrokeSet.of(List.of(127, 0, 64, 63));
        assertThat(set.toList()).containsExactly(0, 63, 64, 127);
        assertThat(set.minus(StrokeSet.of(64)).has(64)).isFalse();
        assertThat(StrokeSet.of(1).meets(StrokeSet.of(65))).isFalse();
    }

    private static Table randomTable(Random random, Role role) {
        return new Table(
                IntStream.range(0, SYMBOLS)
                        .mapToObj(i -> random.doubles(2 * SYMBOLS + 1, -12, 0).toArray())
                        .toArray(double[][]::new),
                role);
    }

    /** Tries every way to give each symbol a place of its own, and keeps those without a circle. */
    private static double best(Table table, int[] places, int child) {
        if (child == SYMBOLS) {
            boolean isTree = IntStream.range(0, SYMBOLS).allMatch(start -> reachesRoot(places, start));
            return isTree
                    ? IntStream.range(0, SYMBOLS)
                            .mapToDouble(i -> table.links[i][places[i]])
                            .sum()
                    : Double.NEGATIVE_INFINITY;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (places[child] = 0; places[child] <= 2 * SYMBOLS; places[child]++) {
            if (IntStream.range(0, child).noneMatch(earlier -> places[earlier] == places[child])) {
                best = Math.max(best, best(table, places, child + 1));
            }
        }
        return best;
    }

    private static boolean reachesRoot(int[] places, int start) {
        int symbol = start;
        for (int steps = 0; steps < SYMBOLS && symbol < SYMBOLS; steps++) {
            symbol = places[symbol] / 2;
        }
        return symbol == SYMBOLS;
    }
}
