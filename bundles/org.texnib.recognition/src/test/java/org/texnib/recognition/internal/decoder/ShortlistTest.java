package org.texnib.recognition.internal.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.parser.Candidate;

class ShortlistTest {
    private final List<Symbol> symbols = Symbols.standard().all();

    @Test
    void keepsTheLeadersAndTheBestOfEachRoleAsAFullSortWould() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            double[] scores = random.doubles(symbols.size(), -20, 0).toArray();
            List<Candidate> sorted = IntStream.range(0, scores.length)
                    .mapToObj(i ->
                            new Candidate(symbols.get(i).latex(), symbols.get(i).role(), scores[i]))
                    .sorted(Comparator.comparingDouble(candidate -> -candidate.logProb()))
                    .toList();
            List<Candidate> bestOfRoles = Arrays.stream(Symbol.Role.values())
                    .flatMap(role ->
                            sorted.stream().filter(c -> c.role() == role).limit(1))
                    .toList();
            assertThat(Shortlist.of(symbols, scores))
                    .isEqualTo(sorted.stream()
                            .filter(c -> sorted.indexOf(c) < 12 || bestOfRoles.contains(c))
                            .toList());
        }
    }
}
