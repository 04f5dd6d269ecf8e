package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.MacroUse;
import org.texnib.latex.internal.writer.Notation;
import org.texnib.latex.internal.writer.Shorthand;
import org.texnib.recognition.layout.Layout;

/** Decides between a macro and the plain form, by what the author typed wherever the macro would have fitted. */
final class MacroUsage {
    /** A macro that was passed over more often than this, and never typed, is not how the author writes. */
    private static final int PASSED_OVER = 2;

    private static final int MOST_FORMULAE = 300;
    private static final String PLAIN = "plain";
    private static final String MACRO = "macro";

    /** The arguments are those with which the macro was typed. */
    private record Usage(Choices choices, int typed, int passedOver, Set<String> arguments) {}

    private final Corpus corpus;
    private final ToDoubleFunction<Corpus.Entry> weights;
    private final Map<Shorthand, Shorthands.Candidate> candidates = new LinkedHashMap<>();
    private final Map<Shorthand, Usage> usages = new ConcurrentHashMap<>();

    MacroUsage(List<Shorthands.Candidate> all, Corpus corpus, ToDoubleFunction<Corpus.Entry> weights) {
        this.corpus = corpus;
        this.weights = weights;
        all.stream()
                .filter(candidate -> candidate.safe()
                        || corpus.uses(candidate.shorthand().call().macro()) > 0)
                .forEach(candidate -> candidates.put(candidate.shorthand(), candidate));
    }

    /** Those that might fit somewhere in the formula. */
    List<Shorthand> shorthandsFor(Layout formula) {
        Set<String> symbols = formula.nodes().stream().map(Layout::symbol).collect(Collectors.toSet());
        // The writer makes these of several symbols.
        Predicate<String> present = symbol -> symbols.contains(symbol)
                || Vocabulary.role(symbol) == Symbol.Role.FUNCTION
                || symbol.matches(".(\\||[lc]dots)");
        return candidates.keySet().stream()
                .filter(shorthand -> shorthand.symbols().stream().allMatch(present))
                .toList();
    }

    boolean prefers(MacroUse use) {
        Shorthands.Candidate candidate = candidates.get(use.shorthand());
        Usage usage = usages.computeIfAbsent(use.shorthand(), this::usage);
        if (usage.typed == 0) {
            return candidate.safe() && usage.passedOver <= PASSED_OVER;
        }
        boolean needsSameArguments =
                candidate.common() || use.shorthand().symbols().isEmpty() && usage.arguments.size() < 3;
        return (!needsSameArguments || usage.arguments.contains(use.arguments()))
                && usage.choices.given(use.context()).get(MACRO) > 0.5;
    }

    private Usage usage(Shorthand shorthand) {
        String name = shorthand.call().macro();
        Set<String> rivals = candidates.keySet().stream()
                .filter(other -> other.body().equals(shorthand.body()))
                .map(other -> other.call().macro())
                .collect(Collectors.toSet());
        List<Choices.Example> examples = new ArrayList<>();
        Set<String> arguments = new HashSet<>();
        int[] counts = new int[2];
        for (Corpus.Entry entry : formulaeWith(shorthand)) {
            for (MacroUse use : uses(shorthand, Trees.numbered(entry.layout()))) {
                Set<String> makers = use.own().stream()
                        .flatMap(node -> node.strokes().stream())
                        .map(index ->
                                entry.makers().isEmpty() ? "" : entry.makers().get(index))
                        .collect(Collectors.toSet());
                boolean typed = makers.contains(name);
                // What is part of a larger macro says nothing about this one.
                if (typed || makers.contains("") || !Collections.disjoint(makers, rivals)) {
                    examples.add(
                            new Choices.Example(typed ? MACRO : PLAIN, use.context(), weights.applyAsDouble(entry)));
                    counts[typed ? 0 : 1] += entry.places().size();
                }
                if (typed) {
                    arguments.add(use.arguments());
                }
            }
        }
        return new Usage(new Choices(PLAIN, examples), counts[0], counts[1], arguments);
    }

    /** Those that count most; of equals, a sample from the whole paper. */
    private List<Corpus.Entry> formulaeWith(Shorthand shorthand) {
        Style font = Atom.of(shorthand.body().symbol()).style();
        List<Corpus.Entry> found = shorthand.symbols().stream()
                .map(corpus::with)
                .min(Comparator.comparingInt(List::size))
                .orElseGet(() -> corpus.entries().stream()
                        .filter(entry -> entry.layout().nodes().stream()
                                .anyMatch(node -> Atom.of(node.symbol()).style() == font))
                        .toList());
        List<Corpus.Entry> sample = new ArrayList<>(found);
        Collections.shuffle(sample, new Random(0));
        sample.sort(Comparator.comparingDouble(entry -> -weights.applyAsDouble(entry)));
        return sample.subList(0, Math.min(sample.size(), MOST_FORMULAE));
    }

    private static List<MacroUse> uses(Shorthand shorthand, Layout formula) {
        List<MacroUse> uses = new ArrayList<>();
        LatexWriter.write(formula, new Notation() {
            @Override
            public List<Shorthand> shorthands() {
                return List.of(shorthand);
            }

            @Override
            public boolean prefers(MacroUse use) {
                uses.add(use);
                return false;
            }
        });
        return uses;
    }
}
