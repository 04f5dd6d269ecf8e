package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.texnib.editing.internal.correction.Card;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.model.Corrector;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;
import org.texnib.ui.internal.widgets.ChoiceStrip.Choice;
import org.texnib.ui.internal.widgets.Palette.Entry;

/** What can be picked: the readings of the present line; or, for a selection, its alternatives or the palette. */
final class Choices {
    private static final List<Map.Entry<String, String>> SPACES = List.of(
            Map.entry("No space", ""),
            Map.entry("Thin", "\\,"),
            Map.entry("Thick", "\\;"),
            Map.entry("Quad", "\\quad"),
            Map.entry("2 quads", "\\qquad"));

    private final PanelModel model;
    private final Corrector corrector;
    private final Composite root;
    private final StackLayout stack = new StackLayout() {
        @Override
        protected Point computeSize(Composite composite, int width, int height, boolean flush) {
            return new Point(Math.max(1, width), paletteOpen ? Palette.HEIGHT : ChoiceStrip.HEIGHT);
        }
    };
    private final ChoiceStrip strip;
    private final Palette palette;
    private final Runnable picked;
    private final Consumer<String> nameField;
    private List<Card> cards = List.of();
    private List<Choice> readings = List.of();
    private String name = "";
    private boolean paletteOpen;

    /** Whether the palette shows the alphabet, whose letters go into the name field. */
    private boolean spelling;

    private int pointed = -1;

    /** {@code picked} is run after each choice, and {@code pointing} when {@link #pointedStrokes} may have changed. */
    Choices(
            Composite parent,
            PanelContext context,
            Pictures pictures,
            Runnable picked,
            Runnable pointing,
            Consumer<String> nameField) {
        this.nameField = nameField;
        this.picked = picked;
        model = context.model();
        corrector = context.corrector();
        root = new Composite(parent, SWT.NO_FOCUS);
        root.setLayout(stack);
        strip = new ChoiceStrip(root, pictures, this::pick, index -> {
            pointed = index;
            pointing.run();
        });
        palette = new Palette(root, pictures);
    }

    Composite control() {
        return root;
    }

    boolean isPaletteOpen() {
        return paletteOpen;
    }

    /** It is for the selection, or else for the last symbol, and closes when that is let go. */
    void togglePalette() {
        model.whenRead(() -> {
            if (!corrector.hasSelection()) {
                corrector.selectLast();
            }
            paletteOpen = !paletteOpen;
        });
    }

    /** The strokes that the reading under the pointer reads otherwise. */
    List<Integer> pointedStrokes() {
        return pointed < 0 || corrector.hasSelection() || !model.isRead()
                ? List.of()
                : cards.stream().skip(pointed).findFirst().map(Card::differing).orElse(List.of());
    }

    void pick(int index) {
        if (corrector.hasSelection()) {
            corrector.pick(name, index);
        } else if (index < model.recognition().readings().size() || !model.isRead()) {
            model.choose(index);
        } else if (index < cards.size()) {
            corrector.takeFonts(cards.get(index));
        }
        picked.run();
    }

    /** The name is what has been typed of a symbol's name. Says whether the preferred height has changed. */
    boolean refresh(String typedName) {
        name = typedName;
        paletteOpen &= corrector.hasSelection();
        spelling &= paletteOpen;
        if (spelling) {
            palette.show(spellingCommands(), letters());
        } else if (paletteOpen) {
            palette.show(
                    commands(),
                    corrector.palette(name).stream().map(this::entryOf).toList());
        } else if (corrector.hasSelection()) {
            List<Choice> symbols = corrector.alternatives(name).stream()
                    .map(symbol -> new Choice(TaggedLatex.ofSymbol(symbol), Set.of(), symbol, lengthOf(symbol)))
                    .toList();
            strip.show("Symbol", symbols, corrector.isOneSymbol() || !name.isBlank() ? 0 : -1);
        } else {
            showReadings();
        }
        Control top = paletteOpen ? palette.control() : strip.control();
        boolean changed = stack.topControl != top;
        if (changed) {
            stack.topControl = top;
            root.layout();
        }
        return changed;
    }

    private void showReadings() {
        List<Card> now = model.line().map(model.transcript()::cards).orElse(List.of());
        if (!now.equals(cards)) {
            cards = now;
            readings = cards.stream().map(this::choiceOf).toList();
        }
        strip.show("Reading", readings, model.chosenIndex());
    }

    private Choice choiceOf(Card card) {
        Layout excerpt = card.excerpt();
        TaggedLatex formula = TaggedLatex.of(excerpt, model.transcript());
        int length = excerpt.nodes().stream()
                .mapToInt(node -> lengthOf(node.symbol()))
                .sum();
        return new Choice(formula, formula.tagsOf(card::differs), card.latex(), length);
    }

    private static int lengthOf(String symbol) {
        Atom atom = Atom.of(symbol);
        return atom.isWord() || Vocabulary.isFunction(symbol) ? 1 + atom.base().length() / 2 : 1;
    }

    private List<Entry> commands() {
        List<Entry> entries = new ArrayList<>();
        corrector
                .styles()
                .forEach((style, sample) -> entries.add(entry(
                        style == Style.PLAIN ? "Plain" : style.command(),
                        TaggedLatex.ofSymbol(sample).latex(),
                        () -> corrector.restyle(style))));
        SPACES.forEach(space -> entries.add(entry(space.getKey(), "", () -> corrector.space(space.getValue()))));
        entries.add(entry("New line", "", () -> corrector.relate(Relation.NEXT_ROW)));
        entries.add(entry("New cell", "", () -> corrector.relate(Relation.NEXT_CELL)));
        entries.add(new Entry("Spell…", "", () -> {
            spelling = true;
            refresh(name);
        }));
        return name.isBlank() ? entries : List.of();
    }

    private List<Entry> spellingCommands() {
        return List.of(
                entry("Done", "", () -> corrector.spell(name)),
                new Entry("Back", "", () -> nameField.accept(name.substring(0, Math.max(0, name.length() - 1)))),
                new Entry("Space", "", () -> nameField.accept(name + " ")));
    }

    private List<Entry> letters() {
        return IntStream.concat(IntStream.rangeClosed('a', 'z'), IntStream.rangeClosed('A', 'Z'))
                .mapToObj(Character::toString)
                .map(letter -> new Entry(letter, "", () -> nameField.accept(name + letter)))
                .toList();
    }

    private Entry entryOf(String symbol) {
        boolean isWord = Atom.of(symbol).isWord();
        return entry(
                isWord ? Atom.of(symbol).base().strip() : symbol,
                isWord ? "" : TaggedLatex.ofSymbol(symbol).latex(),
                () -> corrector.label(symbol));
    }

    private Entry entry(String title, String latex, Runnable deed) {
        return new Entry(title, latex, () -> {
            deed.run();
            picked.run();
        });
    }
}
