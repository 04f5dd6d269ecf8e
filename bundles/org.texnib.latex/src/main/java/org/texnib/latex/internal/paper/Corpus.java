package org.texnib.latex.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.latex.internal.document.Survey;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A paper's formulae as layouts, and how often it types each command. It does not depend on the caret. */
public final class Corpus {
    /** Trees are walked by recursion, which a longer one could overflow. */
    private static final int MOST_SYMBOLS = 1_000;

    /**
     * One of the paper's different formulae.
     *
     * @param makers for each node in reading order, the macro that made it; empty if no macro made any
     * @param places its indices among all the formulae that were found
     */
    record Entry(Layout layout, List<String> makers, List<Integer> places) {}

    private final List<Entry> entries = new ArrayList<>();

    private final List<Layout> formulae;
    private final List<Integer> offsets = new ArrayList<>();
    private final Map<String, Integer> commands = new HashMap<>();
    private final Map<String, Integer> spellings = new HashMap<>();
    private final Map<String, List<Entry>> bySymbol = new HashMap<>();

    public Corpus(List<Survey.Found> typed, Macros macros) {
        Map<String, Optional<Entry>> seen = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        List<Layout> inOrder = new ArrayList<>();
        long budget = Survey.MOST_FORMULA_TEXT;
        for (Survey.Found found : typed) {
            if (!seen.containsKey(found.latex()) && budget > 0) {
                ParsedFormula parsed = ParsedFormula.of(found.latex(), macros);
                budget -= parsed.origins().size();
                seen.put(found.latex(), add(parsed, names));
            }
            countCommands(found.latex());
            seen.getOrDefault(found.latex(), Optional.empty()).ifPresent(entry -> {
                entry.places().add(offsets.size());
                inOrder.add(entry.layout());
            });
            offsets.add(found.offset());
        }
        formulae = List.copyOf(inOrder);
    }

    /** The layouts in the order of the text. It is always the same list, by which a recogniser knows the paper again. */
    public List<Layout> formulae() {
        return formulae;
    }

    public Set<String> commands() {
        return Collections.unmodifiableSet(commands.keySet());
    }

    /** How often the command is typed. */
    int uses(String command) {
        return commands.getOrDefault(command, 0);
    }

    /** In how many different formulae, roughly, a bar over one symbol or an unpaired bar is typed so. */
    int spellings(String kind) {
        return spellings.getOrDefault(kind, 0);
    }

    List<Entry> entries() {
        return entries;
    }

    List<Entry> with(String symbol) {
        return bySymbol.getOrDefault(symbol, List.of());
    }

    /** How much each entry counts: more in the edited file, and most near the caret. Repeats count less and less. */
    ToDoubleFunction<Entry> weights(OptionalInt caret) {
        int near = IntStream.range(0, offsets.size())
                .filter(i -> caret.isPresent() && offsets.get(i) >= 0)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(offsets.get(i) - caret.getAsInt())))
                .orElse(-1);
        return entry -> {
            double most = 0;
            for (int place : entry.places()) {
                double closeness = near < 0 ? 0 : 8 / (1 + Math.abs(place - near) / 10.0);
                most = Math.max(most, (offsets.get(place) >= 0 ? 1 : 0.4) + closeness);
            }
            return most * Math.sqrt(entry.places().size());
        };
    }

    private Optional<Entry> add(ParsedFormula parsed, Map<String, String> names) {
        if (parsed.problem().isPresent() || parsed.isEmpty() || parsed.origins().size() > MOST_SYMBOLS) {
            return Optional.empty();
        }
        List<String> makers = new ArrayList<>();
        for (Layout node : parsed.layout().nodes()) {
            Optional<Origin> origin = parsed.origin(node);
            makers.add(names.computeIfAbsent(origin.map(Origin::macro).orElse(""), name -> name));
            if (node.symbol().equals("\\overline")
                    && node.child(Relation.BELOW)
                            .filter(part -> part.children().isEmpty())
                            .isPresent()) {
                origin.ifPresent(found -> spellings.merge(found.spelling(), 1, Integer::sum));
            }
        }
        Layout layout = Trees.flatMap(
                parsed.layout(),
                term -> List.of(
                        new Layout(names.computeIfAbsent(term.symbol(), name -> name), List.of(), term.children())));
        Entry entry = new Entry(
                layout,
                makers.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(makers),
                new ArrayList<>(1));
        entries.add(entry);
        for (Layout node : layout.nodes()) {
            List<Entry> known = bySymbol.computeIfAbsent(node.symbol(), symbol -> new ArrayList<>());
            if (known.isEmpty() || known.get(known.size() - 1) != entry) {
                known.add(entry);
            }
        }
        return Optional.of(entry);
    }

    private void countCommands(String formula) {
        int bars = 0;
        int namedBars = 0;
        Tokens tokens = new Tokens(formula);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (token.equals("|")) {
                bars++;
            } else if (token.equals("\\vert")) {
                namedBars++;
            } else if (token.length() > 1) {
                commands.merge(token, 1, Integer::sum);
            }
        }
        // Only a bar without a partner is surely a spelling of \mid.
        if (bars % 2 == 1 || namedBars % 2 == 1) {
            commands.merge(bars % 2 == 1 ? "|" : "\\vert", 1, Integer::sum);
        }
    }
}
