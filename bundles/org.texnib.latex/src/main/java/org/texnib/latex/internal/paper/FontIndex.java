package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.recognition.layout.Layout;

/** How a paper sets each thing that a pen writes. It does not depend on the caret. */
final class FontIndex {
    /** Marks a word that is set as part of a sentence, with spaces. */
    static final String PROSE = " ";

    /** A thing that is set in some font somewhere. */
    record Setting(String choice, Site site, Corpus.Entry entry) {}

    private final Map<String, List<Setting>> settings = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, String> declared = new HashMap<>();
    private final Lexicon lexicon = new Lexicon();

    /** The constants are what the paper's macros without arguments show. */
    FontIndex(Corpus corpus, List<Layout> constants) {
        Set<String> styled = new HashSet<>();
        for (Layout constant : constants) {
            Atom atom = Atom.of(constant.symbol());
            if (constant.children().isEmpty() && atom.style().isOperator() && Lexicon.isWordLike(atom.letters())) {
                lexicon.declare(atom.letters());
                declared.putIfAbsent(Site.key(atom.symbol()), atom.symbol());
            }
        }
        for (Corpus.Entry entry : corpus.entries()) {
            for (Layout node : entry.layout().nodes()) {
                String key = Site.key(node.symbol());
                counts.merge(key, 1, Integer::sum);
                counts.merge(Atom.of(node.symbol()).style().name(), 1, Integer::sum);
                if (Atom.of(node.symbol()).style() != Style.PLAIN
                        && (!key.equals(node.symbol()) || Atom.of(key).isWord())) {
                    styled.add(key);
                }
            }
        }
        styled.add(Site.DIFFERENTIAL);
        for (Corpus.Entry entry : corpus.entries()) {
            Site.each(entry.layout(), site -> {
                lexicon.count(site);
                String key = site.key();
                if (styled.contains(key)) {
                    settings.computeIfAbsent(key, any -> new ArrayList<>())
                            .add(new Setting(choice(site.term().symbol()), site, entry));
                }
            });
        }
    }

    Lexicon lexicon() {
        return lexicon;
    }

    /** Empty for a thing that the paper never sets in a font. */
    List<Setting> settings(String key) {
        return settings.getOrDefault(key, List.of());
    }

    /** How a macro that the paper declares would set the thing. */
    Optional<String> declared(String key) {
        return Optional.ofNullable(declared.get(key));
    }

    /** How often the paper has the thing, in any font. */
    int count(String key) {
        return counts.getOrDefault(key, 0);
    }

    int count(Style style) {
        return count(style.name());
    }

    private static String choice(String symbol) {
        Atom atom = Atom.of(symbol);
        return atom.isProse() ? new Atom(atom.base().strip(), atom.style()).symbol() + PROSE : symbol;
    }
}
