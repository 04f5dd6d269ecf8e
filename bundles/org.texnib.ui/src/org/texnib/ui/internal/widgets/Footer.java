package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.texnib.ui.internal.model.Gestures;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.model.PanelModel.Offer;

/** The bottom line: a notice or a hint, and links to what the user may want to do about it. */
final class Footer {
    private static final int MOST_OFFERS = 4;

    private final Composite row;
    private final PanelModel model;
    private final PanelContext context;
    private final Actions actions;
    private final Label message;
    private final List<Link> links = new ArrayList<>();
    private List<Offer> offers = List.of();

    /** {@code followed} is run after a link's deed. */
    Footer(Composite parent, PanelContext context, Actions actions, Runnable followed) {
        this.context = context;
        this.actions = actions;
        model = context.model();
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + MOST_OFFERS)
                .extendedMargins(9, 9, 0, 5)
                .spacing(12, 0)
                .applyTo(row);
        message = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        for (int i = 0; i < MOST_OFFERS; i++) {
            int index = i;
            Link link = new Link(row, SWT.NONE);
            link.setVisible(false);
            GridDataFactory.swtDefaults().exclude(true).applyTo(link);
            link.addListener(SWT.Selection, event -> {
                followed.run();
                offers.get(index).deed().run();
            });
            links.add(link);
        }
    }

    Composite control() {
        return row;
    }

    /** Says whether the preferred height has changed. */
    boolean refresh() {
        int height = wantedHeight();
        List<String> missing = model.paper().missingPackages(model.latex());
        boolean learnt = model.notice().isEmpty()
                && model.selection().isEmpty()
                && context.learning().isNews();
        String text = !model.notice().isEmpty() ? model.notice() : learnt ? learnt() : hint(missing);
        boolean changed = show(learnt ? learningOffers() : offers(missing));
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
            row.layout(true);
        }
        return changed && wantedHeight() != height;
    }

    private int wantedHeight() {
        return row.computeSize(Math.max(1, row.getSize().x), SWT.DEFAULT, false).y;
    }

    private boolean show(List<Offer> next) {
        offers = next;
        boolean changed = false;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            changed |= Controls.show(link, i < next.size());
            if (i < next.size() && !link.getText().equals("<a>" + next.get(i).label() + "</a>")) {
                link.setText("<a>" + next.get(i).label() + "</a>");
                Controls.describe(link, next.get(i).label(), next.get(i).label());
                changed = true;
            }
        }
        return changed;
    }

    private List<Offer> offers(List<String> missing) {
        List<Offer> all = new ArrayList<>(model.offers());
        if (!missing.isEmpty()) {
            all.add(new Offer("Add the missing package", actions.addPackages::run));
        }
        if (model.selection().isEmpty() && model.notice().isEmpty()) {
            if (model.draft().plain()) {
                all.add(new Offer("With macros", model::togglePlain));
            } else if (model.transcript().usesMacros()) {
                all.add(new Offer("Without macros", model::togglePlain));
            }
            if (lines() > 1) {
                all.add(new Offer("Line above", () -> model.stepLine(false)));
                all.add(new Offer("Line below", () -> model.stepLine(true)));
            }
        }
        return all;
    }

    private List<Offer> learningOffers() {
        return List.of(
                new Offer("Undo learning", context.learning()::undo),
                new Offer("Turn off", actions.learn::run),
                new Offer("Clear all", actions.forgetHand::run));
    }

    private String learnt() {
        int count = context.learning().count();
        return "Learnt your hand from the last formula" + (count > 1 ? " (" + count + " in all)." : ".");
    }

    private String hint(List<String> missing) {
        if (context.gestures().mode() == Gestures.Mode.CUT) {
            return "Draw across a stroke to cut it there.";
        }
        if (!model.selection().isEmpty()) {
            return "Pick one, or type a name  ·  Drag to move  ·  Tap beside it to let go";
        }
        if (!missing.isEmpty()) {
            return "This formula needs " + String.join(" and ", missing) + ", which the paper does not load.";
        }
        if (!context.corrector().leftOut().isEmpty()) {
            return "Grey ink is left out. Tap it to bring it back.";
        }
        if (lines() > 1) {
            return "Readings of line " + (model.lineIndex() + 1) + " of " + lines() + "  ·  Tap a symbol to correct it";
        }
        return model.draft().isEmpty()
                ? "Scratch out to erase  ·  " + KeyCommand.CLOSE.keyName() + " closes, and keeps the ink"
                : KeyCommand.INSERT.keyName() + " inserts  ·  " + KeyCommand.INSERT_APART.keyName()
                        + " makes a display  ·  Tap a symbol to correct it";
    }

    private int lines() {
        return model.sheet().page().lines().size();
    }
}
