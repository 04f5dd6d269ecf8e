package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.internal.corrections.Placing;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.recognition.teaching.Profile;

/** Selects symbols, and turns what the user says about them into corrections. */
public final class Corrector {
    /** As many as there are number keys. */
    public static final int MOST_ALTERNATIVES = 9;

    /** A symbol with less confidence than this is marked. */
    private static final double DOUBTFUL = 0.7;

    private final PanelModel model;

    public Corrector(PanelModel model) {
        this.model = model;
    }

    public boolean hasSelection() {
        return !model.selection().isEmpty();
    }

    /** Selects the symbol that this stroke is part of. */
    public void selectSymbolWith(int stroke) {
        model.whenRead(() -> model.select(symbols(node -> node.strokes().contains(stroke)).stream()
                .findFirst()
                .map(Layout::strokes)
                .orElse(List.of(stroke))));
    }

    /** Selects the next or the previous symbol in reading order, alone or besides those selected. */
    public void step(boolean forward, boolean extend) {
        model.whenRead(() -> {
            List<Layout> symbols = new ArrayList<>(symbols(node -> true));
            if (!forward) {
                Collections.reverse(symbols);
            }
            int last = IntStream.range(0, symbols.size())
                    .filter(i -> isSelected(symbols.get(i)))
                    .max()
                    .orElse(-1);
            if (last + 1 < symbols.size()) {
                List<Integer> strokes = new ArrayList<>(extend ? model.selection() : List.of());
                strokes.addAll(symbols.get(last + 1).strokes());
                model.select(strokes);
            }
        });
    }

    /** The selected symbol as it is read, then what else it might be; or the symbols named like this, if not blank. */
    public List<String> alternatives(String name) {
        List<String> symbols = name.isBlank()
                ? choices(choice -> sameStrokes(choice.strokes(), model.selection())).stream()
                        .findFirst()
                        .map(SymbolChoices::symbols)
                        .orElse(List.of())
                : SymbolNames.matching(name, model.profile());
        return symbols.stream().limit(MOST_ALTERNATIVES).toList();
    }

    /** The strokes of each symbol that the recogniser doubts, and that the user has not decided. */
    public List<List<Integer>> doubtful() {
        boolean decided = model.chosenIndex() > 0 || model.draft().typed().isPresent();
        return choices(choice -> !decided
                        && choice.confidence() < DOUBTFUL
                        && !choice.strokes().isEmpty())
                .stream()
                .filter(choice -> model.draft().corrections().stream()
                        .noneMatch(said -> said instanceof Correction.Label label
                                && sameStrokes(label.strokes(), choice.strokes())))
                .map(SymbolChoices::strokes)
                .toList();
    }

    /** Takes one of the {@link #alternatives}. */
    public void pick(String name, int index) {
        model.whenRead(() -> alternatives(name).stream().skip(index).findFirst().ifPresent(this::label));
    }

    /** Takes the symbol of that name. A macro that TeXnib does not know is taken as it is. */
    public void name(String name) {
        try {
            List<String> matches = alternatives(name);
            if (!matches.isEmpty()) {
                label(matches.get(0));
            } else if (name.strip().startsWith("\\")) {
                label(Profile.symbolFor(name));
            } else {
                model.tell("No symbol is called “" + name.strip() + "”. A macro of your own starts with a backslash.");
            }
        } catch (IllegalArgumentException refusal) {
            model.tell(refusal.getMessage());
        }
    }

    public void join() {
        if (model.selection().size() > 1) {
            model.correct(new Correction.Join(model.selection()));
        }
    }

    /** Parts the selected strokes from the rest of their symbols; or, if they are whole symbols, at the widest gap. */
    public void split() {
        model.whenRead(() -> {
            List<Integer> selected = model.selection();
            List<Integer> rest = symbols(this::isSelected).stream()
                    .flatMap(node -> node.strokes().stream())
                    .filter(stroke -> !selected.contains(stroke))
                    .toList();
            if (!rest.isEmpty()) {
                model.correct(new Correction.Split(selected, rest));
            } else if (selected.size() > 1) {
                model.correct(atWidestGap(selected));
            } else {
                model.tell("A single stroke cannot be split.");
            }
        });
    }

    /** Sets how the first selected symbol stands to what comes before it. */
    public void relate(Relation relation) {
        model.whenRead(() -> symbols(this::isSelected).stream().findFirst().ifPresent(symbol -> {
            model.correct(Placing.of(symbol.strokes(), relation, model.chosen().orElseThrow()));
        }));
    }

    private void label(String symbol) {
        if (hasSelection()) {
            model.correct(new Correction.Label(model.selection(), symbol));
            model.select(List.of());
        }
    }

    private Correction atWidestGap(List<Integer> strokes) {
        ToDoubleFunction<Integer> centre =
                stroke -> model.draft().ink().strokes().get(stroke).box().centreX();
        List<Integer> ordered =
                strokes.stream().sorted(Comparator.comparingDouble(centre)).toList();
        int cut = IntStream.range(1, ordered.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> centre.applyAsDouble(ordered.get(i)) - centre.applyAsDouble(ordered.get(i - 1))))
                .orElseThrow();
        return new Correction.Split(ordered.subList(0, cut), ordered.subList(cut, ordered.size()));
    }

    private boolean isSelected(Layout symbol) {
        return !Collections.disjoint(symbol.strokes(), model.selection());
    }

    private List<Layout> symbols(Predicate<Layout> test) {
        Optional<Layout> reading = model.chosen();
        return reading.map(Layout::nodes).orElse(List.of()).stream()
                .filter(node -> !node.strokes().isEmpty() && test.test(node))
                .toList();
    }

    private List<SymbolChoices> choices(Predicate<SymbolChoices> test) {
        return model.isRead()
                ? model.recognition().choices().stream().filter(test).toList()
                : List.of();
    }

    private static boolean sameStrokes(List<Integer> some, List<Integer> others) {
        return some.size() == others.size() && some.containsAll(others);
    }
}
