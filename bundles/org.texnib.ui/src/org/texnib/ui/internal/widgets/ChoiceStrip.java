package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.texnib.editing.internal.correction.Suggestions;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** A row of numbered, typeset choices: the readings, or the alternatives of a symbol. */
final class ChoiceStrip {
    static final int HEIGHT = 58;

    private static final int EM = 21;
    private static final int MARGIN = 5;

    /** A card's frame and number take as much room as so many symbols. */
    private static final int FRAME = 3;

    private static final int WIDEST_SYMBOL = 20;

    /**
     * One choice.
     *
     * @param latex for its tooltip
     * @param length about how many symbols wide it is
     */
    record Choice(TaggedLatex formula, Set<Integer> accented, String latex, int length) {}

    private final Composite row;
    private final List<FormulaView> views = new ArrayList<>();
    private List<Integer> lengths = List.of();

    /** {@code pointed} is told which choice the pointer is over, or -1. */
    ChoiceStrip(Composite parent, Pictures pictures, IntConsumer picked, IntConsumer pointed) {
        row = new Composite(parent, SWT.NO_FOCUS);
        row.addListener(SWT.Paint, event -> {
            event.gc.setBackground(Theme.of(row).paper());
            event.gc.fillRectangle(row.getClientArea());
        });
        row.addListener(SWT.Resize, event -> arrange());
        for (int i = 0; i < Suggestions.MOST_SHOWN; i++) {
            int index = i;
            FormulaView view = new FormulaView(row, pictures, EM);
            view.control().setVisible(false);
            view.control().setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            view.control().addListener(SWT.MouseDown, event -> picked.accept(index));
            view.control().addListener(SWT.MouseEnter, event -> pointed.accept(index));
            view.control().addListener(SWT.MouseExit, event -> pointed.accept(-1));
            views.add(view);
        }
    }

    Composite control() {
        return row;
    }

    /** Shows the choices, each named by its kind and number. */
    void show(String kind, List<Choice> choices, int chosen) {
        for (int i = 0; i < views.size(); i++) {
            FormulaView view = views.get(i);
            if (i < choices.size()) {
                Choice choice = choices.get(i);
                String key = Integer.toString(i + 1);
                view.number(key, i == chosen);
                view.show(choice.formula(), choice.accented());
                Controls.describe(
                        view.control(), kind + " " + key + ": " + choice.latex(), choice.latex() + "  (" + key + ")");
            } else {
                view.show(TaggedLatex.NONE, Set.of());
            }
        }
        List<Integer> shown = choices.stream()
                .limit(views.size())
                .map(choice -> choice.length() + FRAME)
                .toList();
        if (!shown.equals(lengths)) {
            lengths = shown;
            arrange();
        }
    }

    private void arrange() {
        Rectangle area = row.getClientArea();
        int total = lengths.stream().mapToInt(Integer::intValue).sum();
        double unit = Math.min(WIDEST_SYMBOL, (area.width - 2.0 * MARGIN) / Math.max(1, total));
        int left = MARGIN;
        for (int i = 0; i < views.size(); i++) {
            if (i < lengths.size()) {
                int width = (int) (lengths.get(i) * unit);
                views.get(i).control().setBounds(left, 0, width, area.height);
                left += width;
            }
            views.get(i).control().setVisible(i < lengths.size());
        }
    }
}
