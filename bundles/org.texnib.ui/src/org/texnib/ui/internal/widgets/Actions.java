package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.model.Corrector;
import org.texnib.ui.internal.model.Gestures;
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
    final List<PanelAction> looks;
    final List<List<PanelAction>> menu;
    final PanelAction history;
    final PanelAction insert;
    final PanelAction addPackages;
    final PanelAction learn;
    final PanelAction forgetHand;

    private final List<PanelAction> all = new ArrayList<>();

    private final PanelModel model;
    private final Corrector corrector;
    private final BooleanSupplier written;

    Actions(PanelContext context, Host host, Dialogs dialogs, Choices choices, Runnable editLatex) {
        model = context.model();
        corrector = context.corrector();
        written = () -> !model.draft().isEmpty();
        BooleanSupplier inked = () -> !model.draft().ink().isEmpty();
        relations = relations();
        grouping = grouping();
        looks = looks(choices);
        editing = editing();
        modes = modes(context);
        insert = add("Insert", KeyCommand.INSERT, () -> context.inserter().insert(host.target(), false, host::dismiss));
        history = add("History…", KeyCommand.HISTORY, dialogs::history)
                .shownAs(Icon.HISTORY)
                .explained("Search past formulae, and insert them again");
        addPackages = add("Add the Missing Package", KeyCommand.ADD_PACKAGES, host::addPackages)
                .when(() -> !model.paper().missingPackages(model.latex()).isEmpty());
        BooleanSupplier learning = () -> context.settings().get().learn();
        learn = PanelAction.toggle(
                "Learn My Hand", KeyCommand.NONE, learning, () -> Preferences.setLearn(!learning.getAsBoolean()));
        all.add(learn);
        forgetHand = add("Forget My Hand…", KeyCommand.NONE, dialogs::forgetHand)
                .when(() -> context.learning().count() > 0);
        PanelAction plain = PanelAction.toggle(
                "Without Macros", KeyCommand.PLAIN, () -> model.draft().plain(), model::togglePlain);
        all.add(plain);
        menu = List.of(
                List.of(
                        add(
                                        "Insert as Display",
                                        KeyCommand.INSERT_APART,
                                        () -> context.inserter().insert(host.target(), true, host::dismiss))
                                .when(written),
                        add("Edit LaTeX", KeyCommand.EDIT_LATEX, editLatex),
                        plain,
                        add(
                                        "Forget Corrections",
                                        KeyCommand.FORGET_CORRECTIONS,
                                        () -> model.replace(
                                                Draft.of(model.draft().ink())))
                                .when(inked)),
                List.of(
                        add("Copy as LaTeX", KeyCommand.COPY_LATEX, context.exports()::copyLatex)
                                .when(written),
                        add("Copy as MathML", KeyCommand.COPY_MATHML, context.exports()::copyMathMl)
                                .when(written)),
                List.of(
                        add("Open Ink…", KeyCommand.OPEN_INK, dialogs::openInk),
                        add("Save Ink…", KeyCommand.SAVE_INK, dialogs::saveInk).when(inked)),
                List.of(
                        add("Teach a Symbol…", KeyCommand.TEACH, dialogs::teach),
                        learn,
                        add("Undo Learning from the Last Formula", KeyCommand.NONE, context.learning()::undo)
                                .when(context.learning()::hasJustLearnt),
                        forgetHand),
                List.of(add("Preferences…", KeyCommand.PREFERENCES, dialogs::preferences)));
        selectionKeys();
        readingKeys();
    }

    List<PanelAction> all() {
        return all;
    }

    Optional<PanelAction> forKey(Event event) {
        return KeyCommand.of(event, corrector.hasSelection()).stream()
                .flatMap(command -> all.stream().filter(action -> action.command() == command && action.isPossible()))
                .findFirst();
    }

    private List<PanelAction> editing() {
        add(
                        "Erase Last Stroke",
                        KeyCommand.ERASE_LAST,
                        () -> model.erase(List.of(model.draft().ink().strokes().size() - 1)))
                .when(() -> !model.draft().ink().isEmpty());
        return List.of(
                add("Undo", KeyCommand.UNDO, model::undo).shownAs(Icon.UNDO).when(model::canUndo),
                add("Redo", KeyCommand.REDO, model::redo).shownAs(Icon.REDO).when(model::canRedo),
                add("Clear", KeyCommand.CLEAR, () -> model.replace(Draft.EMPTY))
                        .shownAs(Icon.CLEAR)
                        .when(written));
    }

    private List<PanelAction> modes(PanelContext context) {
        BooleanSupplier trackpad = () -> context.settings().get().trackpad();
        List<PanelAction> toggles = List.of(
                mode("Lasso", KeyCommand.LASSO, context.gestures(), Gestures.Mode.LASSO)
                        .shownAs(Icon.LASSO)
                        .explained("Circle strokes to join, split or move them. Or drag with "
                                + PanelAction.nameOf(SWT.MOD1) + " held"),
                mode("Cut", KeyCommand.CUT, context.gestures(), Gestures.Mode.CUT)
                        .shownAs(Icon.CUT)
                        .explained("Draw across a stroke that runs from one symbol into the next"),
                PanelAction.toggle(
                                "Trackpad Mode",
                                KeyCommand.TRACKPAD,
                                trackpad,
                                () -> Preferences.setTrackpad(!trackpad.getAsBoolean()))
                        .shownAs(Icon.TRACKPAD)
                        .explained("Hold Shift to draw, with no button pressed"));
        all.addAll(toggles);
        return toggles;
    }

    void refresh() {
        all.forEach(PanelAction::refresh);
    }

    private static PanelAction mode(String text, KeyCommand key, Gestures gestures, Gestures.Mode mode) {
        return PanelAction.toggle(text, key, () -> gestures.mode() == mode, () -> gestures.toggle(mode));
    }

    private List<PanelAction> relations() {
        return List.of(
                relation("Same Line", KeyCommand.SAME_LINE, Relation.RIGHT, Icon.SAME_LINE),
                relation("Superscript", KeyCommand.SUPERSCRIPT, Relation.SUP, Icon.SUPERSCRIPT),
                relation("Subscript", KeyCommand.SUBSCRIPT, Relation.SUB, Icon.SUBSCRIPT),
                relation("Above", KeyCommand.ABOVE, Relation.ABOVE, Icon.ABOVE),
                relation("Below", KeyCommand.BELOW, Relation.BELOW, Icon.BELOW),
                relation("Inside a Root", KeyCommand.INSIDE, Relation.INSIDE, Icon.INSIDE));
    }

    private PanelAction relation(String text, KeyCommand key, Relation relation, Icon icon) {
        return add(text, key, () -> corrector.relate(relation)).shownAs(icon).when(corrector::hasSelection);
    }

    private List<PanelAction> grouping() {
        return List.of(
                add("Join", KeyCommand.JOIN, corrector::join)
                        .when(() -> model.selection().size() > 1)
                        .explained("These strokes are one symbol"),
                add("Split", KeyCommand.SPLIT, corrector::split)
                        .when(corrector::hasSelection)
                        .explained("These strokes are not one symbol, or not part of their neighbour"),
                add("Cover", KeyCommand.COVER, corrector::cover)
                        .when(corrector::hasSelection)
                        .explained("The nearest accent, bar or root covers these symbols, and no others"));
    }

    private List<PanelAction> looks(Choices choices) {
        add("Next Font", KeyCommand.NEXT_FONT, corrector::nextStyle).when(corrector::hasSelection);
        PanelAction palette = PanelAction.toggle(
                        "Palette", KeyCommand.PALETTE, choices::isPaletteOpen, choices::togglePalette)
                .shownAs(Icon.PALETTE)
                .explained("Every symbol, and fonts, spaces and a new line");
        all.add(palette);
        return List.of(
                add("Bold", KeyCommand.BOLD, corrector::toggleBold)
                        .shownAs(Icon.BOLD)
                        .when(corrector::hasSelection),
                palette,
                add("Erase", KeyCommand.ERASE, () -> model.erase(model.selection()))
                        .shownAs(Icon.ERASE)
                        .when(corrector::hasSelection));
    }

    private void selectionKeys() {
        add("Select Next Symbol", KeyCommand.SELECT_NEXT, () -> corrector.step(true, false));
        add("Select Previous Symbol", KeyCommand.SELECT_PREVIOUS, () -> corrector.step(false, false));
        add("Extend Selection", KeyCommand.EXTEND_NEXT, () -> corrector.step(true, true));
        add("Extend Selection", KeyCommand.EXTEND_PREVIOUS, () -> corrector.step(false, true));
        add("Move", KeyCommand.MOVE_LEFT, () -> model.move(new Point(-NUDGE, 0)))
                .when(corrector::hasSelection);
        add("Move", KeyCommand.MOVE_RIGHT, () -> model.move(new Point(NUDGE, 0)))
                .when(corrector::hasSelection);
        add("Move", KeyCommand.MOVE_UP, () -> model.move(new Point(0, -NUDGE))).when(corrector::hasSelection);
        add("Move", KeyCommand.MOVE_DOWN, () -> model.move(new Point(0, NUDGE))).when(corrector::hasSelection);
    }

    private void readingKeys() {
        add("Line Above", KeyCommand.LINE_ABOVE, () -> model.stepLine(false));
        add("Line Below", KeyCommand.LINE_BELOW, () -> model.stepLine(true));
        add("New Line", KeyCommand.NEW_LINE, () -> corrector.relate(Relation.NEXT_ROW))
                .when(corrector::hasSelection);
        add("Next Reading", KeyCommand.NEXT_READING, () -> model.whenRead(() -> model.choose(model.chosenIndex() + 1)));
        add(
                "Previous Reading",
                KeyCommand.PREVIOUS_READING,
                () -> model.whenRead(() -> model.choose(model.chosenIndex() - 1)));
    }

    private PanelAction add(String text, KeyCommand key, Runnable deed) {
        PanelAction action = new PanelAction(text, key, deed);
        all.add(action);
        return action;
    }
}
