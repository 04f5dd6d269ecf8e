package org.texnib.ui.internal.widgets;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.model.Corrector;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** The handwriting panel, as every host shows it: tools, ink, preview, choices and LaTeX. */
public final class Panel implements InkPanel {

    private static final int PREVIEW_EM = 27;

    /** Of more lines than this, the preview shows the present one. */
    private static final int MOST_PREVIEW_LINES = 2;

    /** What the LaTeX field leaves to the panel. */
    private static final Set<KeyCommand> KEYS_OF_FIELD = Set.of(
            KeyCommand.INSERT,
            KeyCommand.INSERT_APART,
            KeyCommand.UNDO,
            KeyCommand.REDO,
            KeyCommand.ADD_PACKAGES,
            KeyCommand.PLAIN);

    private final PanelModel model;
    private final Corrector corrector;
    private final Host host;
    private final Actions actions;
    private final Composite root;
    private final Composite header;
    private final InkCanvas ink;
    private final FormulaView preview;
    private final Choices choices;
    private final Composite fields;
    private final StackLayout stack = new StackLayout();
    private final LatexField latex;
    private final Text name;
    private final Footer footer;
    private Theme theme;
    private List<Integer> selection = List.of();
    private boolean refreshing;

    public Panel(Composite parent, PanelContext context, Pictures pictures, Host host) {
        this.host = host;
        model = context.model();
        corrector = context.corrector();
        root = new Composite(parent, SWT.NONE);

        choices = new Choices(root, context, pictures, this::focus, this::redrawInk, this::setName);
        actions = new Actions(
                context, host, new Dialogs(root, context, pictures, host, this::focus), choices, this::editLatex);
        header = createHeader();
        ink = new InkCanvas(root, new DraftContent(context, choices::pointedStrokes), context.settings(), host::resize);
        preview = new FormulaView(root, pictures, PREVIEW_EM);
        fields = new Composite(root, SWT.NONE);
        fields.setLayout(stack);
        latex = createLatexRow();
        name = createCorrectionRow();
        footer = new Footer(root, context, actions, this::focus);

        root.setLayout(
                new PanelLayout(header, ink.control(), preview.control(), choices.control(), fields, footer.control()));
        listen();
        refresh();
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public InkCanvas canvas() {
        return ink;
    }

    @Override
    public void focus() {
        ink.control().setFocus();
        ink.refresh();
    }

    private Composite createHeader() {
        Composite row = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(3, 1).applyTo(row);
        Menu menu = Bars.menu(row, actions.menu);
        PanelAction more = new PanelAction("More", KeyCommand.MENU, () -> {
                    menu.setLocation(row.toDisplay(row.getSize().x - row.getSize().y * 2, row.getSize().y));
                    menu.setVisible(true);
                })
                .shownAs(Icon.MENU);
        actions.all().add(more);
        paintIcons();
        Bars.toolBar(row, "Ink tools", List.of(actions.editing, actions.modes));
        ToolBar right = Bars.toolBar(row, "Other tools", List.of(List.of(actions.history, more)));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(right);
        return row;
    }

    private LatexField createLatexRow() {
        Composite row = createRow();
        LatexField field = new LatexField(row);
        Button insert = Controls.describe(new Button(row, SWT.PUSH), "Insert", actions.insert.getToolTipText());
        insert.setText("  Insert  ");
        GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(insert);
        insert.addListener(SWT.Selection, event -> actions.insert.run());
        return field;
    }

    private Text createCorrectionRow() {
        Composite row = createRow();
        Text field = Controls.describe(
                new Text(row, SWT.SINGLE | SWT.BORDER),
                "Symbol name",
                "Any symbol by its name, such as alpha or leq; a word; or a macro of your own");
        field.setMessage("Name or word");
        field.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(field);
        // In one bar, Windows would make every icon as wide as the longest word.
        GridLayoutFactory.createFrom((GridLayout) row.getLayout()).numColumns(3).applyTo(row);
        Bars.toolBar(row, "Corrections", List.of(actions.relations, actions.looks));
        Bars.toolBar(row, "Corrections of grouping", List.of(actions.grouping));
        return field;
    }

    private Composite createRow() {
        Composite row = new Composite(fields, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(row);
        return row;
    }

    private void listen() {
        Runnable listener = this::refresh;
        model.addListener(listener);
        root.addListener(SWT.Dispose, event -> model.removeListener(listener));
        ink.control().addListener(SWT.Paint, event -> {
            if (!Theme.of(header).equals(theme)) {
                root.getDisplay().asyncExec(this::followTheme);
            }
        });
        Controls.describe(
                preview.control(), "Preview", "The formula as it will be typeset. Click a symbol to correct it");
        preview.control().addListener(SWT.MouseDown, event -> {
            focus();
            preview.symbolAt(event.x, event.y)
                    .filter(symbol -> model.isRead() && !symbol.strokes().isEmpty())
                    .ifPresent(symbol -> model.select(symbol.strokes()));
        });
        latex.control().addListener(SWT.Modify, event -> {
            if (!refreshing) {
                model.type(latex.latex());
            }
        });
        latex.control()
                .addListener(
                        SWT.Resize,
                        event -> root.getDisplay().asyncExec(() -> {
                            if (!root.isDisposed() && latex.fit()) {
                                rearrange();
                            }
                        }));
        name.addListener(SWT.Modify, event -> refresh());
        ink.control().addListener(SWT.FocusIn, event -> actions.all().forEach(PanelAction::showKey));
        Keys.claim(ink.control(), this::inkKey, this::escape);
        Keys.claim(latex.control(), this::latexKey, this::focus);
        Keys.claim(name, this::nameKey, this::escape);
    }

    private boolean inkKey(Event event) {
        Optional<PanelAction> action = actions.forKey(event);
        OptionalInt choice = KeyCommand.choiceOf(event);
        if (action.isPresent()) {
            action.get().run();
        } else if (choice.isPresent()) {
            choices.pick(choice.getAsInt());
        } else if (!Keys.types(event)) {
            return Keys.passOn(event);
        } else if (corrector.hasSelection()) {
            name.setFocus();
            name.setText(String.valueOf(event.character));
            name.setSelection(1);
        }
        return true;
    }

    private boolean latexKey(Event event) {
        boolean ours = !Keys.types(event) && !Collections.disjoint(KeyCommand.of(event, false), KEYS_OF_FIELD);
        if (ours) {
            actions.forKey(event).ifPresent(PanelAction::run);
        }
        return ours;
    }

    private boolean nameKey(Event event) {
        if (Keys.of(event) == SWT.CR && !name.getText().isBlank()) {
            corrector.name(name.getText());
            return true;
        }
        // After a lone backslash a digit is a name, which is how a symbol is called 7.
        OptionalInt choice = KeyCommand.choiceOf(event);
        if (KeyCommand.PALETTE.isPressed(event)) {
            choices.togglePalette();
            return true;
        }
        if (choice.isPresent() && name.getText().chars().anyMatch(Character::isLetter)) {
            choices.pick(choice.getAsInt());
            return true;
        }
        return false;
    }

    private void escape() {
        if (corrector.hasSelection()) {
            model.select(List.of());
        } else {
            host.dismiss();
        }
    }

    private void editLatex() {
        model.select(List.of());
        latex.control().setFocus();
        latex.control().setSelection(latex.control().getCharCount());
    }

    private void followTheme() {
        if (!root.isDisposed() && !Theme.of(header).equals(theme)) {
            paintIcons();
            footer.refresh();
        }
    }

    private void paintIcons() {
        theme = Theme.of(root.getChildren()[0]);
        actions.all().forEach(action -> action.paintIn(theme));
    }

    private void refresh() {
        if (refreshing) {
            return;
        }
        refreshing = true;
        try {
            ink.refresh();
            refreshFields();
            refreshPreview();
            if (latex.fit() | choices.refresh(name.getText()) | footer.refresh()) {
                rearrange();
            }
            actions.refresh();
        } finally {
            refreshing = false;
        }
    }

    private void refreshFields() {
        latex.show(model.latex());
        if (!selection.equals(model.selection())) {
            selection = model.selection();
            name.setText("");
        }
        Control row = (selection.isEmpty() ? latex.control() : name).getParent();
        if (stack.topControl != row) {
            if (name.isFocusControl() || latex.control().isFocusControl()) {
                focus();
            }
            stack.topControl = row;
            fields.layout();
        }
    }

    private void refreshPreview() {
        Transcript transcript = model.transcript();
        // While keystrokes are being read, the transcript is that of an earlier one.
        Optional<Layout> shown =
                transcript.layout().filter(any -> transcript.latex().equals(model.latex()));
        if (model.sheet().page().lines().size() > MOST_PREVIEW_LINES) {
            shown = shown.flatMap(any -> model.line())
                    .map(model.sheet()::chosen)
                    .map(transcript::styled);
        }
        TaggedLatex formula = shown.map(layout -> TaggedLatex.of(layout, transcript))
                .orElseGet(() ->
                        TaggedLatex.untagged(model.paper().model().macros().expand(model.latex())));
        preview.show(formula, formula.tagsOf(symbol -> !Collections.disjoint(symbol.strokes(), selection)));
    }

    private void setName(String text) {
        name.setText(text);
    }

    private void redrawInk() {
        ink.control().redraw();
    }

    /** For when a row wants another height. */
    private void rearrange() {
        fields.layout(true, true);
        host.resize();
        root.layout(true);
    }
}
