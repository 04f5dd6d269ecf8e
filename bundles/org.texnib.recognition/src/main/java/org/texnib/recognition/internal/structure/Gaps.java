package org.texnib.recognition.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;

/** Keeps the wide gaps of a line, such as that between a formula and its condition. */
final class Gaps {
    private static final Layout QUAD = Layout.of("\\quad");

    /** In units of {@link Extents}. */
    private static final double NARROWEST = 1.7;

    /** A gap must also be so many times the line's median, since some hands space everything widely. */
    private static final double UNUSUAL = 2.2;

    /** A word has spaces anyway. */
    private static final double BESIDE_A_WORD = 2.6;

    private static final Set<Role> AWAITING =
            EnumSet.of(Role.BINARY, Role.RELATION, Role.OPEN, Role.LARGE, Role.FUNCTION);
    private static final Set<Role> CONTINUING = EnumSet.of(Role.BINARY, Role.RELATION, Role.CLOSE, Role.PUNCTUATION);

    private Gaps() {}

    static List<Layout> kept(List<Layout> terms, Extents extents) {
        if (terms.size() < 4) {
            return terms;
        }
        double[] gaps = extents.gaps(terms);
        double least =
                Math.max(NARROWEST, UNUSUAL * Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2]);
        List<Layout> spaced = new ArrayList<>(terms.subList(0, 1));
        int depth = 0;
        for (int i = 0; i < gaps.length; i++) {
            String before = terms.get(i).symbol();
            String after = terms.get(i + 1).symbol();
            Role role = Symbols.standard().role(before);
            depth = Math.max(0, depth + (role == Role.OPEN ? 1 : role == Role.CLOSE ? -1 : 0));
            boolean worded =
                    WordSymbols.word(before).or(() -> WordSymbols.word(after)).isPresent();
            if (gaps[i] > least * (worded ? BESIDE_A_WORD : 1)
                    && depth == 0
                    && !AWAITING.contains(role)
                    && !CONTINUING.contains(Symbols.standard().role(after))
                    && !(before + after).contains("dots")
                    && !startsModulus(terms.subList(i + 1, terms.size()))) {
                spaced.add(QUAD);
            }
            spaced.add(terms.get(i + 1));
        }
        return spaced;
    }

    /** LaTeX's own command for it brings a gap along. */
    private static boolean startsModulus(List<Layout> terms) {
        return terms.stream()
                .limit(4)
                .map(term -> WordSymbols.word(term.symbol()).orElse(term.symbol()))
                .collect(Collectors.joining())
                .startsWith("(mod");
    }
}
