package org.texnib.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.texnib.ui.internal.desk.Desk;

/** The bottom line: a notice or a hint, and the offer of a package that the preamble lacks. */
final class Footer {
    private final Composite row;
    private final Desk desk;
    private final Label message;
    private final Link offer;

    Footer(Composite parent, Desk desk, PanelAction addPackages) {
        this.desk = desk;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(9, 9, 0, 5)
                .applyTo(row);
        message = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        offer = Controls.describe(new Link(row, SWT.NONE), "Add the missing package", addPackages.getToolTipText());
        offer.setText("<a>Add to the preamble</a>");
        offer.setVisible(false);
        GridDataFactory.swtDefaults().exclude(true).applyTo(offer);
        offer.addListener(SWT.Selection, event -> addPackages.run());
    }

    Composite control() {
        return row;
    }

    void refresh() {
        List<String> missing = desk.paper().missingPackages(desk.latex());
        String text = desk.notice().isEmpty() ? hint(missing) : desk.notice();
        boolean changed = Controls.show(offer, !missing.isEmpty());
        if (!Controls.literal(text).equals(message.getText())) {
            message.setText(Controls.literal(text));
            Controls.describe(message, "Message: " + text, text);
            changed = true;
        }
        message.setForeground(
                desk.notice().isEmpty() && missing.isEmpty()
                        ? Palette.of(row).hint()
                        : Palette.of(row).ink());
        if (changed) {
            message.requestLayout();
        }
    }

    private String hint(List<String> missing) {
        if (!desk.selection().isEmpty()) {
            return "Pick by number or type a name  ·  ↑ ↓ make it a script  ·  Drag to move  ·  Esc lets go";
        }
        if (!missing.isEmpty()) {
            return "This formula needs " + String.join(" and ", missing) + ", which the paper does not load.";
        }
        return desk.draft().isEmpty()
                ? "Scratch out to erase  ·  Esc closes, and keeps the ink"
                : "Enter inserts  ·  Shift+Enter makes a display  ·  Tap a symbol to correct it";
    }
}
