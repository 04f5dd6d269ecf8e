package org.texnib.ui.internal.pages;

import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.texnib.recognition.document.Delimiters.Display;
import org.texnib.recognition.document.Delimiters.Inline;
import org.texnib.ui.internal.Plugin;
import org.texnib.ui.internal.pen.NativeUse;
import org.texnib.ui.internal.preferences.EngineChoice;
import org.texnib.ui.internal.preferences.Preferences;
import org.texnib.ui.internal.store.History;
import org.texnib.ui.internal.widgets.Controls;

/** The main preference page: the pen, the delimiters, and what is learnt and kept. */
public final class SettingsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    /** Eclipse calls this. */
    public SettingsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("Handwriting is read on this computer. Nothing leaves it.");
    }

    @Override
    protected void createFieldEditors() {
        String[][] widths = IntStream.rangeClosed(1, Preferences.WIDEST_PEN)
                .mapToObj(width -> new String[] {width + " px", Integer.toString(width)})
                .toArray(String[][]::new);
        String[] asThePaper = {"As the paper does", Preferences.AS_THE_PAPER};
        choice(
                Preferences.HOST,
                "Write i&n:",
                "Where the shortcut opens the canvas, unless the Handwriting view is in sight",
                new String[][] {{"A band in the editor", Preferences.BAND}, {"A pop-up window", Preferences.POPUP}});
        choice(
                Preferences.PEN_WIDTH,
                "Pen &width:",
                "How thick the ink looks. It does not change what is read",
                widths);
        choice(
                Preferences.NATIVE_PEN,
                "&Pen input:",
                "Pressure and the eraser end on Windows, and pressure on macOS, have not been tried with a real pen",
                new String[][] {
                    {"Standard", NativeUse.TESTED.name()},
                    {"Also Windows Ink and macOS tablets (experimental)", NativeUse.ALL.name()},
                    {"As a mouse", NativeUse.NONE.name()}
                });
        choice(
                Preferences.INLINE,
                "&Inline formulae:",
                "What Enter puts around a formula outside mathematics",
                new String[][] {asThePaper, {"$ … $", Inline.DOLLARS.name()}, {"\\( … \\)", Inline.PARENTHESES.name()}
                });
        choice(
                Preferences.DISPLAY,
                "Displa&ys:",
                "What Shift+Enter puts around a formula outside mathematics",
                new String[][] {
                    asThePaper,
                    {"\\[ … \\]", Display.BRACKETS.name()},
                    {"$$ … $$", Display.DOUBLE_DOLLARS.name()},
                    {"equation", Display.EQUATION.name()},
                    {"equation*", Display.UNNUMBERED_EQUATION.name()}
                });
        String[][] engines = EngineChoice.labelsAndNames();
        if (engines.length > 1) {
            choice(
                    EngineChoice.PREFERENCE,
                    "&Engine:",
                    "What reads the ink. The research engines read less well, and ignore some corrections",
                    engines);
        }
        option(Preferences.TRACKPAD, "&Trackpad mode: hold Shift to draw", "No button needs to be pressed");
        option(Preferences.LEARN, "&Learn my hand", "Every formula that you insert shows how you write its symbols");
        option(
                Preferences.KEEP_HISTORY,
                "Keep a &history of formulae",
                "Needed to insert a formula again, or to bring its ink back");
        option(
                Preferences.KEEP_UNFINISHED,
                "Keep &unfinished ink when Eclipse closes",
                "It is saved after every stroke");

        Button clear = Controls.describe(
                new Button(getFieldEditorParent(), SWT.PUSH), "Clear history", "Forget every past formula and its ink");
        clear.setText("&Clear History…");
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(clear);
        clear.addListener(SWT.Selection, event -> {
            if (MessageDialog.openConfirm(
                    getShell(),
                    "Clear History",
                    "Forget every past formula and its ink? Documents stay as they are.")) {
                Plugin.instance().services().context().archive().history().change(history -> History.EMPTY);
            }
        });
    }

    private void choice(String key, String label, String tooltip, String[][] values) {
        addField(new ComboFieldEditor(key, label, values, getFieldEditorParent()));
        describeLast(label, tooltip);
    }

    private void option(String key, String label, String tooltip) {
        addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
        describeLast(label, tooltip);
    }

    private void describeLast(String label, String tooltip) {
        Control[] controls = getFieldEditorParent().getChildren();
        Controls.describe(controls[controls.length - 1], label.replaceAll("&|:$", ""), tooltip);
    }
}
