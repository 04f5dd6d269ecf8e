package org.texnib.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The LaTeX that will be inserted. It wraps, and grows to show all of it; only a whole page's LaTeX scrolls. */
final class LatexField {
    private static final int MOST_LINES = 6;

    private final Text text;

    LatexField(Composite parent) {
        text = Controls.describe(
                new Text(parent, SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL),
                "LaTeX",
                "The LaTeX that will be inserted. What you change here holds while you write on");
        text.setFont(JFaceResources.getTextFont());
        text.getVerticalBar().setVisible(false);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, SWT.DEFAULT).applyTo(text);
    }

    Text control() {
        return text;
    }

    /** The text as one line. */
    String latex() {
        return oneLine(text.getText());
    }

    void show(String latex) {
        if (!oneLine(latex).equals(latex())) {
            text.setText(oneLine(latex));
        }
    }

    /** Asks for the height that the text needs at its present width, and says whether that has changed. */
    boolean fit() {
        GridData data = (GridData) text.getLayoutData();
        int needed = lines() * text.getLineHeight();
        int height = Math.min(needed, MOST_LINES * text.getLineHeight());
        boolean changed = data.heightHint != height;
        data.heightHint = height;
        if (text.getVerticalBar().getVisible() != needed > height) {
            text.getVerticalBar().setVisible(needed > height);
        }
        return changed;
    }

    /** Measured apart from the control, whose own answer lags behind its text on GTK. */
    private int lines() {
        Point size = text.getSize();
        TextLayout layout = new TextLayout(text.getDisplay());
        try {
            layout.setFont(text.getFont());
            layout.setText(text.getText());
            layout.setWidth(size.x < 60 ? -1 : size.x - text.computeTrim(0, 0, 0, 0).width - 8);
            return layout.getLineCount();
        } finally {
            layout.dispose();
        }
    }

    private static String oneLine(String latex) {
        return latex.replaceAll("\\s*\\R\\s*", " ");
    }
}
