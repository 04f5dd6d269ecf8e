package org.texnib.ui.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.recognition.document.Edit;
import org.texnib.ui.internal.widgets.Controls;
import org.texnib.ui.internal.widgets.Theme;

/** Shows the source as it will be: what goes is struck out, and what comes is marked. */
final class SourceDifference {
    /** Characters that are shown on either side of a change. */
    private static final int CONTEXT = 32;

    private static final int UNCHANGED = 120;

    private final StyledText view;
    private final StringBuilder shown = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    SourceDifference(Composite parent) {
        view = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.NO_FOCUS);
        view.setFont(JFaceResources.getTextFont());
        view.setCaret(null);
        view.setMargins(6, 4, 6, 4);
        Controls.name(view, "Change to the source");
    }

    StyledText control() {
        return view;
    }

    void show(TypedFormula formula, List<Edit> edits) {
        Theme theme = Theme.of(view);
        shown.setLength(0);
        styles.clear();
        String text = formula.text();
        int at = edits.stream().mapToInt(Edit::offset).reduce(formula.place().contentStart(), Math::min);
        for (Edit edit : edits) {
            String between = oneLine(text.substring(at, edit.offset()));
            shown.append(clipped(between, edit == edits.get(0) ? 0 : CONTEXT, CONTEXT));
            add(text.substring(edit.offset(), edit.offset() + edit.length()), style -> {
                style.strikeout = true;
                style.foreground = theme.doubt();
            });
            add(edit.text(), style -> {
                style.underline = true;
                style.foreground = theme.accent();
                style.background = theme.wash();
            });
            at = edit.offset() + edit.length();
        }
        shown.append(clipped(
                oneLine(text.substring(at, Math.max(at, formula.place().contentEnd()))),
                edits.isEmpty() ? UNCHANGED : CONTEXT,
                0));
        view.setBackground(theme.paper());
        view.setForeground(theme.ink());
        view.setText(shown.toString());
        view.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private void add(String text, Consumer<StyleRange> look) {
        StyleRange style = new StyleRange();
        style.start = shown.length();
        style.length = shown.append(oneLine(text)).length() - style.start;
        look.accept(style);
        if (style.length > 0) {
            styles.add(style);
        }
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }

    private static String clipped(String text, int head, int tail) {
        return text.length() <= head + tail + 1
                ? text
                : text.substring(0, head) + "…" + text.substring(text.length() - tail);
    }
}
