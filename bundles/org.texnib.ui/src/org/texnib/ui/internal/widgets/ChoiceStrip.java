package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.texnib.ui.internal.model.Corrector;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** A row of numbered, typeset choices: the readings, or the alternatives of a symbol. */
final class ChoiceStrip {
    static final int HEIGHT = 58;

    private static final int EM = 19;
    private static final int MARGIN = 5;
    private static final int FEWEST_COLUMNS = 5;

    /** One choice; the LaTeX is for its tooltip. */
    record Choice(TaggedLatex formula, Set<Integer> accented, String latex) {}

    private final Composite row;
    private final List<FormulaView> views = new ArrayList<>();
    private int count;

    ChoiceStrip(Composite parent, Pictures pictures, IntConsumer picked) {
        row = new Composite(parent, SWT.NO_FOCUS);
        row.addListener(SWT.Paint, event -> {
            event.gc.setBackground(Theme.of(row).paper());
            event.gc.fillRectangle(row.getClientArea());
        });
        row.addListener(SWT.Resize, event -> arrange());
        for (int i = 0; i < Corrector.MOST_ALTERNATIVES; i++) {
            int index = i;
            FormulaView view = new FormulaView(row, pictures, EM);
            view.control().setVisible(false);
            view.control().setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            view.control().addListener(SWT.MouseDown, event -> picked.accept(index));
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
        int shown = Math.min(choices.size(), views.size());
        if (shown != count) {
            count = shown;
            arrange();
        }
    }

    private void arrange() {
        Rectangle area = row.getClientArea();
        int width = (area.width - 2 * MARGIN) / Math.max(FEWEST_COLUMNS, count);
        int left = (area.width - count * width) / 2;
        for (int i = 0; i < views.size(); i++) {
            views.get(i).control().setBounds(left + i * width, 0, width, area.height);
            views.get(i).control().setVisible(i < count);
        }
    }
}
