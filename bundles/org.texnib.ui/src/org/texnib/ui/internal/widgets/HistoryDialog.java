package org.texnib.ui.internal.widgets;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.store.PastFormula;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** Searches past formulae, to insert one again, bring its ink back, or forget it. */
final class HistoryDialog extends Dialog {
    private static final int EDIT = IDialogConstants.CLIENT_ID;
    private static final int FORGET = EDIT + 1;
    private static final int MOST_ROWS = 200;
    private static final int EM = 24;

    private final PanelContext context;
    private final Pictures pictures;
    private final Host host;
    private List<PastFormula> found = List.of();
    private Text query;
    private Table table;
    private FormulaView preview;

    HistoryDialog(Shell parent, PanelContext context, Pictures pictures, Host host) {
        super(parent);
        this.context = context;
        this.pictures = pictures;
        this.host = host;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Past Formulae");
        Composite area = (Composite) super.createDialogArea(parent);
        query = Controls.describe(
                new Text(area, SWT.SEARCH | SWT.ICON_SEARCH), "Search", "Any parts of the LaTeX, such as: int alpha");
        query.setMessage("Search the LaTeX");
        GridDataFactory.fillDefaults().applyTo(query);
        query.addListener(SWT.Modify, event -> search());
        query.addListener(SWT.KeyDown, this::steer);
        query.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);

        Composite frame = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(540, 220).applyTo(frame);
        table = Controls.describe(
                new Table(frame, SWT.BORDER | SWT.FULL_SELECTION), "Past formulae", "The latest first");
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.LEAD), new ColumnWeightData(70));
        columns.setColumnData(new TableColumn(table, SWT.TRAIL), new ColumnWeightData(30));
        frame.setLayout(columns);
        table.addListener(SWT.Selection, event -> showSelected());
        table.addListener(SWT.DefaultSelection, event -> buttonPressed(IDialogConstants.OK_ID));

        preview = new FormulaView(area, pictures, EM);
        Controls.describe(preview.control(), "Past formula", "The selected formula, typeset");
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 90).applyTo(preview.control());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        Controls.describe(
                createButton(parent, FORGET, "&Forget", false), "Forget", "Delete this formula from the history");
        Controls.describe(
                createButton(parent, EDIT, "&Edit Ink", false), "Edit ink", "Bring its ink back to the panel");
        Controls.describe(
                createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false),
                "Cancel",
                "Back to the panel");
        Controls.describe(
                createButton(parent, IDialogConstants.OK_ID, "&Insert", true),
                "Insert again",
                "Enter inserts; Shift+Enter makes a display");
        Runnable stop = context.archive().history().onChange(history -> search());
        parent.addListener(SWT.Dispose, event -> stop.run());
        search();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == FORGET) {
            selected().ifPresent(formula -> context.archive().history().change(history -> history.without(formula)));
        } else if (id == EDIT) {
            selected().ifPresent(formula -> context.pending().reopen(formula.draft()));
            cancelPressed();
        } else if (id == IDialogConstants.OK_ID) {
            insert(false);
        } else {
            super.buttonPressed(id);
        }
    }

    private void insert(boolean display) {
        selected().ifPresent(formula -> {
            okPressed();
            context.inserter().insertAgain(formula, host.target(), display, host::dismiss);
        });
    }

    private void steer(Event event) {
        int key = Keys.of(event);
        if (key == SWT.ARROW_DOWN || key == SWT.ARROW_UP) {
            event.doit = false;
            int index = table.getSelectionIndex() + (key == SWT.ARROW_DOWN ? 1 : -1);
            table.setSelection(Math.max(0, Math.min(found.size() - 1, index)));
            showSelected();
        } else if ((key & ~SWT.SHIFT) == SWT.CR) {
            event.doit = false;
            insert(key != SWT.CR);
        }
    }

    private void search() {
        DateTimeFormatter times =
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());
        found = context.archive().history().value().search(query.getText()).stream()
                .limit(MOST_ROWS)
                .toList();
        table.removeAll();
        for (PastFormula formula : found) {
            new TableItem(table, SWT.NONE)
                    .setText(new String[] {formula.latex().replaceAll("\\s+", " "), times.format(formula.time())});
        }
        table.setSelection(0);
        showSelected();
    }

    private void showSelected() {
        preview.show(
                TaggedLatex.untagged(selected().map(PastFormula::plainLatex).orElse("")), Set.of());
        List.of(FORGET, EDIT, IDialogConstants.OK_ID)
                .forEach(id -> getButton(id).setEnabled(selected().isPresent()));
    }

    private Optional<PastFormula> selected() {
        int index = table.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(found.get(index));
    }
}
