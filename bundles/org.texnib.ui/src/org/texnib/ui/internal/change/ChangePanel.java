package org.texnib.ui.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.texnib.editing.internal.change.Marks;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.editing.internal.text.Edits;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.model.Settings;
import org.texnib.ui.internal.model.Target.RefusedException;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;
import org.texnib.ui.internal.widgets.Bars;
import org.texnib.ui.internal.widgets.Controls;
import org.texnib.ui.internal.widgets.FormulaView;
import org.texnib.ui.internal.widgets.Host;
import org.texnib.ui.internal.widgets.Icon;
import org.texnib.ui.internal.widgets.InkCanvas;
import org.texnib.ui.internal.widgets.InkPanel;
import org.texnib.ui.internal.widgets.KeyCommand;
import org.texnib.ui.internal.widgets.Keys;
import org.texnib.ui.internal.widgets.PanelAction;
import org.texnib.ui.internal.widgets.Theme;

/** A typed formula, typeset large, with the readings of the marks on it and the change that Enter will make. */
public final class ChangePanel implements InkPanel {
    private static final int CARDS = 5;
    private static final int CARD_EM = 20;

    /** In ems, how much of a long formula is brought into sight on either side of the caret. */
    private static final int AROUND_CARET = 9;

    private final ChangeModel model;
    private final Host host;
    private final Composite root;
    private final InkCanvas canvas;
    private final List<FormulaView> cards = new ArrayList<>();
    private final SourceDifference difference;
    private final Label message;
    private final List<PanelAction> actions;
    private EditorTarget target = new EditorTarget(null);
    private boolean revealed;

    public ChangePanel(Composite parent, ChangeModel model, Supplier<Settings> settings, Pictures pictures, Host host) {
        this.model = model;
        this.host = host;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(CARDS + 2)
                .spacing(0, 2)
                .extendedMargins(0, 0, 0, 5)
                .applyTo(root);
        ChangeContent content = new ChangeContent(model, settings);
        canvas = new InkCanvas(root, content, settings, host::resize);
        Controls.name(canvas.control(), "Typed formula");
        canvas.control().setData(ChangePanel.class.getName(), this);
        GridDataFactory.fillDefaults().span(CARDS + 2, 1).grab(true, true).applyTo(canvas.control());
        Keys.claim(canvas.control(), this::press, host::dismiss);
        for (int i = 0; i < CARDS; i++) {
            int index = i;
            FormulaView card = new FormulaView(root, pictures, CARD_EM);
            Controls.name(card.control(), "Change " + (i + 1)).addListener(SWT.MouseDown, event -> model.choose(index));
            GridDataFactory.swtDefaults().hint(0, 40).applyTo(card.control());
            cards.add(card);
        }
        difference = new SourceDifference(root);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(difference.control());
        difference.control().addListener(SWT.MouseUp, event -> focus());
        actions = List.of(
                new PanelAction("Undo", KeyCommand.UNDO, model::undo)
                        .when(model::canUndo)
                        .shownAs(Icon.UNDO),
                new PanelAction("Redo", KeyCommand.REDO, model::redo)
                        .when(model::canRedo)
                        .shownAs(Icon.REDO),
                new PanelAction("Clear", KeyCommand.CLEAR, () -> model.mark((marks, typeset) -> Marks.NONE))
                        .when(() -> !model.marks().equals(Marks.NONE))
                        .shownAs(Icon.CLEAR),
                new PanelAction("Change", KeyCommand.INSERT, () -> model.whenRead(this::change)));
        GridDataFactory.swtDefaults().applyTo(Bars.toolBar(root, "Change tools", List.of(actions)));
        message = new Label(root, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(CARDS + 2, 1)
                .indent(9, 0)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        model.listen(this::refresh);
        root.addListener(SWT.Dispose, event -> {
            model.close();
            content.dispose();
        });
    }

    /** Shows the formula at the editor's caret. False if there is none. */
    public boolean open(EditorTarget editor) {
        target = editor;
        revealed = false;
        boolean found = editor.text()
                .filter(text ->
                        model.open(editor.document(), text, editor.selection().getOffset()))
                .isPresent();
        refresh();
        return found;
    }

    /** It is no longer shown. Its ink is kept. */
    public void close() {
        model.close();
    }

    /** Whether it holds changes that have not been made in the document. */
    public boolean hasInk() {
        return model.hasInk();
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public InkCanvas canvas() {
        return canvas;
    }

    @Override
    public void focus() {
        canvas.control().setFocus();
    }

    /** Where each symbol is on the sheet; nothing until the formula is shown. */
    public Optional<Typeset> typeset() {
        return model.rendering().map(Rendering::typeset);
    }

    private boolean press(Event event) {
        Optional<PanelAction> action =
                actions.stream().filter(each -> each.command().isPressed(event)).findFirst();
        OptionalInt choice = KeyCommand.choiceOf(event);
        if (action.isPresent()) {
            action.filter(PanelAction::isPossible).ifPresent(PanelAction::run);
        } else if (choice.isPresent()) {
            model.choose(choice.getAsInt());
        } else if (KeyCommand.NEXT_READING.isPressed(event) || KeyCommand.PREVIOUS_READING.isPressed(event)) {
            model.choose(model.marks().choice() + (KeyCommand.NEXT_READING.isPressed(event) ? 1 : -1));
        } else if (KeyCommand.ERASE_LAST.isPressed(event)) {
            model.undo();
        } else {
            return Keys.passOn(event);
        }
        return true;
    }

    private void change() {
        Optional<List<Edit>> edits = model.chosen().flatMap(ChangeModel.Proposal::edits);
        if (model.marks().isEmpty()) {
            host.dismiss();
        } else if (edits.isEmpty()) {
            model.tell("This change cannot be made in the source without harm. The document is as it was.");
        } else if (model.formula().map(TypedFormula::text).equals(target.text())) {
            apply(model.formula().orElseThrow().text(), edits.get());
        } else {
            reopen();
        }
    }

    private void apply(String text, List<Edit> edits) {
        try {
            if (!edits.isEmpty()) {
                target.change(text, edits);
            }
            model.finish();
            // The view stays open, and goes on with the new source.
            target.text().ifPresent(changed -> open(target));
            host.dismiss();
        } catch (RefusedException refusal) {
            model.tell(refusal.getMessage() + " The ink is kept.");
        }
    }

    /** The text has changed under the panel. If the formula itself has not, the change is made where that is now. */
    private void reopen() {
        TypedFormula old = model.formula().orElseThrow();
        Optional<Edit> meanwhile = target.text().map(text -> Edits.between(old.text(), text));
        int shift = meanwhile
                .filter(edit -> edit.offset() + edit.length() <= old.place().start())
                .map(edit -> edit.text().length() - edit.length())
                .orElse(0);
        boolean untouched = meanwhile
                .filter(edit -> edit.offset() + edit.length() <= old.place().start()
                        || edit.offset() >= old.place().end())
                .isPresent();
        String text = target.text().orElse("");
        boolean found = meanwhile.isPresent()
                && model.open(
                        target.document(),
                        text,
                        Math.min(text.length(), old.place().contentStart() + shift));
        if (found && untouched) {
            model.whenRead(this::change);
        } else {
            model.tell("The formula has changed meanwhile, so nothing was overwritten. The ink is kept.");
        }
    }

    private void refresh() {
        if (root.isDisposed()) {
            return;
        }
        Theme theme = Theme.of(root);
        actions.forEach(action -> {
            action.refresh();
            action.paintIn(theme);
        });
        List<ChangeModel.Proposal> proposals = model.proposals().size() > 1 ? model.proposals() : List.of();
        for (int i = 0; i < CARDS; i++) {
            Optional<Layout> latest = proposals.stream()
                    .skip(i)
                    .findFirst()
                    .flatMap(proposal -> proposal.outcome().latest());
            FormulaView card = cards.get(i);
            card.show(latest.map(TaggedLatex::of).orElse(TaggedLatex.NONE), Set.of());
            card.number(String.valueOf(i + 1), i == model.marks().choice());
            card.control().setVisible(latest.isPresent());
            GridDataFactory.swtDefaults()
                    .hint(
                            latest.map(shown -> Math.min(
                                            130, 40 + 13 * shown.nodes().size()))
                                    .orElse(0),
                            40)
                    .applyTo(card.control());
        }
        List<Edit> edits = model.chosen().flatMap(ChangeModel.Proposal::edits).orElse(List.of());
        model.formula()
                .ifPresentOrElse(
                        formula -> difference.show(formula, edits),
                        () -> difference.control().setText(""));
        String text = model.notice().isEmpty() ? hint(edits) : model.notice();
        message.setText(Controls.literal(text));
        message.setForeground(model.notice().isEmpty() ? theme.hint() : theme.ink());
        Controls.name(message, "Message: " + text);
        root.layout();
        canvas.refresh();
        reveal();
        host.resize();
    }

    private void reveal() {
        if (!revealed && model.rendering().isPresent()) {
            revealed = true;
            Box all = model.rendering().get().frame();
            Typeset typeset = model.rendering().get().typeset();
            double reach = AROUND_CARET * typeset.em();
            Box near = model.formula()
                    .flatMap(formula -> formula.nodeAt(model.caret()))
                    .flatMap(typeset::box)
                    .orElse(all);
            canvas.reveal(new Box(
                    Math.max(all.left(), near.left() - reach),
                    Math.max(all.top(), near.top() - reach / 3),
                    Math.min(all.right(), near.right() + reach),
                    Math.min(all.bottom(), near.bottom() + reach / 3)));
        }
    }

    private String hint(List<Edit> edits) {
        List<String> missing = model.formula()
                .map(formula -> formula.paper()
                        .missingPackages(edits.stream().map(Edit::text).collect(Collectors.joining(" "))))
                .orElse(List.of());
        if (!missing.isEmpty()) {
            return "This change needs " + String.join(" and ", missing) + ", which the paper does not load.";
        } else if (model.revision()
                .filter(revision -> !revision.selected().isEmpty())
                .isPresent()) {
            return "Draw a bar under the loop to make a fraction";
        }
        return model.marks().isEmpty()
                ? "Scratch out or write over  ·  Write beside, above or below  ·  A tall stroke opens space"
                : "Enter makes the change  ·  Esc closes, and keeps the ink";
    }
}
