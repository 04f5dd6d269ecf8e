package org.texnib.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.texnib.ui.internal.model.PanelModel;

/** The bottom line: a notice or a hint, and the offer of a package that the preamble lacks. */
final class Footer {
    private final Composite row;
    private final PanelModel model;
    private final Label message;
    private final Link offer;

    Footer(Composite parent, PanelModel model, PanelAction addPackages) {
        this.model = model;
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
        List<String> missing = model.paper().missingPackages(model.latex());
        String text = model.notice().isEmpty() ? hint(missing) : model.notice();
        boolean changed = Controls.show(offer, !missing.isEmpty());
        if (!Controls.literal(text).equals(message.getText())) {
            message.setText(Controls.literal(text));
            Controls.describe(message, "Message: " + text, text);
            changed = true;
        }
        message.setForeground(
                model.notice().isEmpty() && missing.isEmpty()
                        ? Theme.of(row).hint()
                        : Theme.of(row).ink());
        if (changed) {
            message.requestLayout();
        }
    }

    private String hint(List<String> missing) {
        if (!model.selection().isEmpty()) {
            return "Pick by number or type a name  ·  ↑ ↓ make it a script  ·  Drag to move  ·  Esc lets go";
        }
        if (!missing.isEmpty()) {
            return "This formula needs " + String.join(" and ", missing) + ", which the paper does not load.";
        }
        return model.draft().isEmpty()
                ? "Scratch out to erase  ·  Esc closes, and keeps the ink"
                : "Enter inserts  ·  Shift+Enter makes a display  ·  Tap a symbol to correct it";
    }
}
