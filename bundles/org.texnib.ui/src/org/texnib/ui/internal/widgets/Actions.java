package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.model.Corrector;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.preferences.Preferences;

/** All that the panel can do besides drawing, each with its key, in the groups in which it is shown. */
final class Actions {
    /** How far a key moves the selection, in pixels. */
    private static final int NUDGE = 6;

    final List<PanelAction> editing;
    final List<PanelAction> modes;
    final List<PanelAction> relations;
    final List<PanelAction> grouping;
    final List<List<PanelAction>> menu;
    final PanelAction history;
    final PanelAction insert;
    final PanelAction addPackages;

    /** Where two have the same key, the first that is possible gets it. */
    private final List<PanelAction> all = new ArrayList<>();

    private final PanelModel model;
    private final Corrector corrector;
    private final BooleanSupplier written;
    private boolean lasso;

    Actions(PanelContext context, Host host, Dialogs dialogs, Runnable editLatex) {
        model = context.model();
        corrector = context.corrector();
        written = () -> !model.draft().isEmpty();
        BooleanSupplier inked = () -> !model.draft().ink().isEmpty();
        relations = relations();
        grouping = grouping();
        editing = editing();
        modes = modes(context);
        insert = add("Insert", SWT.CR, () -> context.inserter().insert(host.target(), false, host::dismiss));
        history = add("History…", SWT.MOD1 | 'R', dialogs::history)
                .shownAs(Icon.HISTORY)
                .explained("Search past formulae, and insert them again");
        addPackages = add("Add the Missing Package", SWT.MOD1 | 'P', host::addPackages)
                .when(() -> !model.paper().missingPackages(model.latex()).isEmpty());
        menu = List.of(
                List.of(
                        add(
                                        "Insert as Display",
                                        SWT.SHIFT | SWT.CR,
                                        () -> context.inserter().insert(host.target(), true, host::dismiss))
                                .when(written),
                        add("Edit LaTeX", SWT.F2, editLatex),
                        add(
                                        "Forget Corrections",
                                        SWT.MOD1 | '0',
                                        () -> model.replace(
                                                Draft.of(model.draft().ink())))
                                .when(inked)),
                List.of(
                        add("Copy as LaTeX", SWT.MOD1 | 'C', context.exports()::copyLatex)
                                .when(written),
                        add("Copy as MathML", SWT.MOD1 | SWT.SHIFT | 'C', context.exports()::copyMathMl)
                                .when(written)),
                List.of(
                        add("Open Ink…", SWT.MOD1 | 'O', dialogs::openInk),
                        add("Save Ink…", SWT.MOD1 | 'S', dialogs::saveInk).when(inked)),
                List.of(
                        add("Teach a Symbol…", SWT.MOD1 | 'T', dialogs::teach),
                        add("Preferences…", SWT.MOD1 | ',', dialogs::preferences)));
        selectionKeys();
        readingKeys();
    }

    List<PanelAction> all() {
        return all;
    }

    boolean isLasso() {
        return lasso;
    }

    Optional<PanelAction> forKey(int key) {
        return all.stream()
                .filter(action -> action.getAccelerator() == key && action.isPossible())
                .findFirst();
    }

    private List<PanelAction> editing() {
        add("Redo", SWT.MOD1 | 'Y', model::redo);
        add(
                        "Erase",
                        SWT.BS,
                        () -> model.erase(
                                corrector.hasSelection()
                                        ? model.selection()
                                        : List.of(model.draft().ink().strokes().size() - 1)))
                .when(() -> !model.draft().ink().isEmpty());
        return List.of(
                add("Undo", SWT.MOD1 | 'Z', model::undo).shownAs(Icon.UNDO).when(model::canUndo),
                add("Redo", SWT.MOD1 | SWT.SHIFT | 'Z', model::redo)
                        .shownAs(Icon.REDO)
                        .when(model::canRedo),
                add("Clear", SWT.DEL, () -> model.replace(Draft.EMPTY))
                        .shownAs(Icon.CLEAR)
                        .when(written));
    }

    private List<PanelAction> modes(PanelContext context) {
        BooleanSupplier trackpad = () -> context.settings().get().trackpad();
        List<PanelAction> toggles = List.of(
                PanelAction.toggle("Lasso", SWT.MOD1 | 'L', this::isLasso, () -> setLasso(!lasso))
                        .shownAs(Icon.LASSO)
                        .explained("Circle strokes to join, split or move them. Or drag with "
                                + PanelAction.nameOf(SWT.MOD1) + " held"),
                PanelAction.toggle(
                                "Trackpad Mode",
                                SWT.MOD1 | 'D',
                                trackpad,
                                () -> Preferences.setTrackpad(!trackpad.getAsBoolean()))
                        .shownAs(Icon.TRACKPAD)
                        .explained("Hold Shift to draw, with no button pressed"));
        all.addAll(toggles);
        return toggles;
    }

    /** The lasso is put down once it has caught something. */
    void refresh() {
        lasso &= !corrector.hasSelection();
        all.forEach(PanelAction::refresh);
    }

    private void setLasso(boolean on) {
        lasso = on;
        model.select(List.of());
    }

    private List<PanelAction> relations() {
        return List.of(
                relation("Same Line", SWT.HOME, Relation.RIGHT, Icon.SAME_LINE),
                relation("Superscript", SWT.ARROW_UP, Relation.SUP, Icon.SUPERSCRIPT),
                relation("Subscript", SWT.ARROW_DOWN, Relation.SUB, Icon.SUBSCRIPT),
                relation("Above", SWT.PAGE_UP, Relation.ABOVE, Icon.ABOVE),
                relation("Below", SWT.PAGE_DOWN, Relation.BELOW, Icon.BELOW),
                relation("Inside a Root", SWT.END, Relation.INSIDE, Icon.INSIDE));
    }

    private PanelAction relation(String text, int key, Relation relation, Icon icon) {
        return add(text, key, () -> corrector.relate(relation)).shownAs(icon).when(corrector::hasSelection);
    }

    private List<PanelAction> grouping() {
        return List.of(
                add("Join", SWT.MOD1 | 'J', corrector::join)
                        .when(() -> model.selection().size() > 1)
                        .explained("These strokes are one symbol"),
                add("Split", SWT.MOD1 | 'K', corrector::split)
                        .when(corrector::hasSelection)
                        .explained("These strokes are not one symbol, or not part of their neighbour"),
                add("Erase", SWT.DEL, () -> model.erase(model.selection())).when(corrector::hasSelection));
    }

    private void selectionKeys() {
        for (boolean forward : List.of(false, true)) {
            int across = forward ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT;
            int down = forward ? SWT.ARROW_DOWN : SWT.ARROW_UP;
            int step = forward ? NUDGE : -NUDGE;
            add("Select Symbol", SWT.MOD1 | across, () -> corrector.step(forward, false));
            add("Select Symbol", across, () -> corrector.step(forward, false)).when(corrector::hasSelection);
            add("Extend Selection", SWT.SHIFT | across, () -> corrector.step(forward, true));
            add("Move", SWT.ALT | across, () -> model.move(new Point(step, 0))).when(corrector::hasSelection);
            add("Move", SWT.ALT | down, () -> model.move(new Point(0, step))).when(corrector::hasSelection);
        }
    }

    private void readingKeys() {
        for (int key : List.of(SWT.ARROW_RIGHT, SWT.ARROW_DOWN)) {
            add("Next Reading", key, () -> model.whenRead(() -> model.choose(model.chosenIndex() + 1)));
        }
        for (int key : List.of(SWT.ARROW_LEFT, SWT.ARROW_UP)) {
            add("Previous Reading", key, () -> model.whenRead(() -> model.choose(model.chosenIndex() - 1)));
        }
    }

    private PanelAction add(String text, int key, Runnable deed) {
        PanelAction action = new PanelAction(text, key, deed);
        all.add(action);
        return action;
    }
}
