package org.texnib.ui.internal.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;
import org.texnib.ui.internal.Plugin;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.store.StoredValue;
import org.texnib.ui.internal.widgets.Controls;
import org.texnib.ui.internal.widgets.Dialogs;
import org.texnib.ui.internal.widgets.FileChooser;
import org.texnib.ui.internal.widgets.InkPainter;
import org.texnib.ui.internal.widgets.TeachDialog;
import org.texnib.ui.internal.widgets.Theme;

/** Lists what was taught, and deletes, exports and imports it. Each change holds at once. */
public final class TaughtPage extends PreferencePage implements IWorkbenchPreferencePage {
    private static final int SAMPLE_SIDE = 56;
    private static final int SAMPLE_MARGIN = 11;

    private PanelContext context;
    private StoredValue<Profile> profile;
    private Table table;
    private Canvas samples;
    private Button delete;
    private Button export;
    private Button forget;

    @Override
    public void init(IWorkbench workbench) {
        context = Plugin.instance().services().context();
        profile = context.archive().profile();
        noDefaultAndApplyButton();
        setDescription("Changes on this page hold at once.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
        createTable(page);

        Composite buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(buttons);
        button(
                buttons,
                "&Teach…",
                "Add a symbol, or show your way of writing one",
                () -> new TeachDialog(getShell(), context, Ink.of()).open());
        delete = button(buttons, "&Delete", "Forget the samples of the selected symbols", this::delete);
        export = button(
                buttons,
                "&Export…",
                "Save all samples in a file, for another workspace or computer",
                () -> FileChooser.current()
                        .toSave(getShell(), "Export Taught Symbols", ProfileStore.FILE_NAME)
                        .ifPresent(this::exportTo));
        button(
                buttons,
                "&Import…",
                "Add the samples of an exported file to these",
                () -> FileChooser.current()
                        .toOpen(getShell(), "Import Taught Symbols", "*.texnib")
                        .ifPresent(this::importFrom));
        forget = button(
                buttons,
                "&Forget Formulae",
                "Forget what was learnt from inserted formulae. Samples stay",
                () -> Dialogs.forgetHand(getShell(), context.learning()));

        samples = Controls.describe(
                new Canvas(page, SWT.DOUBLE_BUFFERED | SWT.BORDER),
                "Samples",
                "The latest samples of the selected symbol");
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, SAMPLE_SIDE).applyTo(samples);
        samples.addListener(SWT.Paint, event -> paintSamples(event.gc));

        Runnable stop = profile.onChange(changed -> list());
        page.addListener(SWT.Dispose, event -> stop.run());
        list();
        return page;
    }

    private void createTable(Composite page) {
        Composite frame = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(260, 160).applyTo(frame);
        table = Controls.describe(
                new Table(frame, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION),
                "Taught symbols",
                "Select one to see its samples");
        table.setHeaderVisible(true);
        TableColumnLayout columns = new TableColumnLayout();
        for (String title : List.of("Symbol", "Samples", "Kind")) {
            TableColumn column = new TableColumn(table, SWT.LEAD);
            column.setText(title);
            columns.setColumnData(column, new ColumnWeightData(1));
        }
        frame.setLayout(columns);
        table.addListener(SWT.Selection, event -> showSelection());
    }

    private Button button(Composite parent, String text, String tooltip, Runnable action) {
        Button button = Controls.describe(new Button(parent, SWT.PUSH), text.replaceAll("[&…]", ""), tooltip);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            setErrorMessage(null);
            action.run();
        });
        setButtonLayoutData(button);
        return button;
    }

    private void list() {
        table.removeAll();
        for (String symbol : profile.value().symbols()) {
            String count = Integer.toString(profile.value().samples(symbol).size());
            new TableItem(table, SWT.NONE)
                    .setText(new String[] {symbol, count, Profile.isBuiltIn(symbol) ? "Your hand" : "New symbol"});
        }
        table.setSelection(0);
        export.setEnabled(!profile.value().isEmpty());
        forget.setEnabled(profile.value().formulaCount() > 0);
        showSelection();
    }

    private void showSelection() {
        delete.setEnabled(table.getSelectionCount() > 0);
        samples.redraw();
    }

    private List<String> selected() {
        return Arrays.stream(table.getSelection()).map(item -> item.getText(0)).toList();
    }

    private void delete() {
        List<String> symbols = selected();
        if (MessageDialog.openConfirm(
                getShell(),
                "Delete Samples",
                Controls.literal("Forget how you write " + String.join(", ", symbols) + "?"))) {
            symbols.forEach(symbol -> profile.change(taught -> taught.without(symbol)));
        }
    }

    private void exportTo(Path file) {
        try {
            ProfileStore.exportTo(file, profile.value());
        } catch (IOException failure) {
            setErrorMessage(failure.getMessage());
        }
    }

    private void importFrom(Path file) {
        try {
            Profile imported = ProfileStore.importFrom(file);
            profile.change(taught -> taught.withAll(imported));
        } catch (IOException failure) {
            setErrorMessage(failure.getMessage());
        }
    }

    private void paintSamples(GC gc) {
        Theme theme = Theme.of(samples);
        gc.setBackground(theme.paper());
        gc.fillRectangle(samples.getClientArea());
        List<Ink> inks =
                selected().stream().findFirst().map(profile.value()::samples).orElse(List.of());
        int inner = SAMPLE_SIDE - 2 * SAMPLE_MARGIN;
        for (int i = 0; i < inks.size(); i++) {
            Rectangle area = new Rectangle(i * SAMPLE_SIDE + SAMPLE_MARGIN, SAMPLE_MARGIN, inner, inner);
            new InkPainter(gc, 1.5f).drawWithin(inks.get(inks.size() - 1 - i), area, theme.ink());
        }
    }
}
