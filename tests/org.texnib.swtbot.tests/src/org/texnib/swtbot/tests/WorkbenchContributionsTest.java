package org.texnib.swtbot.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.eclipse.swtbot.swt.finder.waits.Conditions;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The menu, the view and the preference pages, found as a user finds them: by their labels. */
class WorkbenchContributionsTest {
    private static final int PATIENCE_MILLIS = 60_000;

    private final SWTWorkbenchBot bot = new SWTWorkbenchBot();
    private SWTBotShell window;
    private SWTBotEclipseEditor editor;

    @BeforeEach
    void openPaper(@TempDir Path folder) throws Exception {
        SWTBotPreferences.TIMEOUT = PATIENCE_MILLIS;
        Path paper = Files.writeString(folder.resolve("paper.tex"), "Let ");
        IWorkbench workbench = PlatformUI.getWorkbench();
        window = new SWTBotShell(workbench.getDisplay().syncCall(() -> {
            workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
            IDE.openEditor(
                    workbench.getWorkbenchWindows()[0].getActivePage(),
                    paper.toUri(),
                    "org.eclipse.ui.DefaultTextEditor",
                    true);
            return workbench.getWorkbenchWindows()[0].getShell();
        }));
        window.activate();
        editor = bot.editorByTitle("paper.tex").toTextEditor();
        editor.navigateTo(0, 4);
    }

    @AfterEach
    void closePaper() {
        window.activate();
        bot.closeAllEditors();
    }

    @Test
    void theEditMenuOpensThePanel() {
        window.menu().menu("Edit", "Write Formula…").click();
        insert(editor.bot(), "x^2", "Let $x^2$");
    }

    @Test
    void theViewOpensFromShowViewAndInsertsIntoTheEditor() {
        window.menu().menu("Window", "Show View", "Other...").click();
        SWTBot dialog = bot.shell("Show View").bot();
        dialog.tree().expandNode("TeXnib").select("Handwriting");
        dialog.button("Open").click();
        SWTBotView view = bot.viewByTitle("Handwriting");
        try {
            insert(view.bot(), "y_1", "Let $y_1$");
        } finally {
            view.close();
        }
    }

    @Test
    void thePreferencePageStoresItsSettingsAndRestoresTheDefaults() {
        SWTBotShell dialog = openPreferences("TeXnib");
        dialog.bot().comboBoxWithLabel("Pen width:").setSelection("4 px");
        dialog.bot().checkBox("Learn my hand").deselect();
        dialog.bot().button("Apply").click();
        assertThat(preference("penWidth")).isEqualTo("4");
        assertThat(preference("learnFromCorrections")).isEqualTo("false");

        dialog.bot().button("Restore Defaults").click();
        dialog.bot().button("Apply and Close").click();
        bot.waitUntil(Conditions.shellCloses(dialog));
        assertThat(preference("penWidth")).isEqualTo("2");
        assertThat(preference("learnFromCorrections")).isEqualTo("true");
    }

    @Test
    void theTaughtSymbolsPageStartsEmptyAndAsksForSamples() {
        SWTBotShell dialog = openPreferences("TeXnib", "Taught Symbols");
        assertThat(dialog.bot().table().columns()).containsExactly("Symbol", "Samples", "Kind");
        assertThat(dialog.bot().button("Delete").isEnabled()).isFalse();
        assertThat(dialog.bot().button("Export…").isEnabled()).isFalse();

        dialog.bot().button("Teach…").click();
        SWTBot teaching = bot.shell("Teach a Symbol").bot();
        teaching.text().setText("\\myop");
        assertThat(teaching.label().getText()).contains("\\myop is new");
        assertThat(teaching.button("Teach").isEnabled()).isFalse();
        teaching.button("Cancel").click();
        dialog.bot().button("Cancel").click();
        bot.waitUntil(Conditions.shellCloses(dialog));
    }

    private void insert(SWTBot panel, String latex, String expected) {
        panel.textWithId("org.texnib.ui.name", "LaTeX").setText(latex);
        panel.buttonWithId("org.texnib.ui.name", "Insert").click();
        bot.waitUntil(new DefaultCondition() {
            @Override
            public boolean test() {
                return editor.getText().equals(expected);
            }

            @Override
            public String getFailureMessage() {
                return "The paper is not " + expected;
            }
        });
    }

    private SWTBotShell openPreferences(String... path) {
        window.menu().menu("Window", "Preferences").click();
        SWTBotShell dialog = bot.shell("Preferences");
        dialog.bot().tree().expandNode(path).select();
        return dialog;
    }

    private static String preference(String key) {
        return Platform.getPreferencesService().getString("org.texnib.ui", key, "", null);
    }
}
