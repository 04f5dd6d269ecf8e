package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_4;
import static java.awt.event.KeyEvent.VK_COMMA;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_O;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.widgets.FileChooser;

/** History, teaching and preferences. */
class MemoryTest extends WorkbenchCase {
    private Optional<ServiceRegistration<FileChooser>> chooser = Optional.empty();

    @AfterEach
    void useTheSystemsDialog() {
        chooser.ifPresent(ServiceRegistration::unregister);
    }

    @Test
    void theShortcutOnAFormulaWrittenHereBringsItsInkBackAndEnterReplacesIt() throws Exception {
        begin("Let ‸ hold.", vee(40), one(90));
        hand.press(VK_ENTER);
        awaitText("Let $v1$ hold.");
        awaitEditor();

        openPanel();
        awaitLatex("v1");
        hand.press(VK_ESCAPE);
        awaitEditor();
        hand.type("!");
        awaitText("Let $v1$! hold.");

        hand.press(VK_LEFT);
        hand.press(VK_LEFT);
        openPanel();
        draw(one(140));
        hand.press(VK_ENTER);
        awaitText("Let $v11$! hold.");
    }

    @Test
    void aPastFormulaIsFoundAndInsertedAgain() throws Exception {
        begin("‸", vee(40));
        hand.press(VK_4);
        hand.press(VK_ENTER);
        awaitEditor();
        hand.type(" ");
        openPanel();
        draw(one(40));
        hand.press(VK_ENTER);
        awaitEditor();
        hand.type(" ");
        openPanel();

        ctrl(VK_R);
        awaitFocus("Search");
        Table table = (Table) control("Past formulae");
        assertThat(ask(table::getItemCount)).isEqualTo(2);
        hand.type("alp");
        awaitEqual(1, table::getItemCount);
        hand.press(VK_ENTER);
        awaitText("$\\alpha$ $1$ $\\alpha$");
        awaitEditor();
    }

    @Test
    void threeSamplesTeachASymbolAtOnceAndThePageListsAndDeletesIt() throws Exception {
        begin("‸", vee(40));
        ctrl(VK_T);
        awaitFocus("Symbol's LaTeX");
        hand.type("\\myop");
        Control teach = control("Teach");
        for (int i = 1; i <= 3; i++) {
            assertThat(ask(teach::getEnabled)).isFalse();
            hand.draw(control("Sample " + i), vee(30 + i));
        }
        hand.click(teach);
        awaitEqual(3, () -> recognizer.lastHints().profile().samples("\\myop").size());

        awaitFocus(Screen.WRITING_AREA);
        openTaughtPage();
        Table table = (Table) control("Taught symbols");
        awaitEqual(
                "\\myop 3",
                () -> table.getItem(0).getText(0) + " " + table.getItem(0).getText(1));
        awaitShell("Preferences");
        hand.click(control("Delete"));
        awaitShell("Delete Samples");
        hand.press(VK_ENTER);
        awaitEqual(0, table::getItemCount);
        awaitEqual(Profile.empty(), () -> recognizer.lastHints().profile());
    }

    @Test
    void aPreferenceChangesTheDelimitersAndThePen() throws Exception {
        begin("‸", vee(40));
        ctrl(VK_COMMA);
        awaitShell("Preferences");
        for (String name : List.of("Inline formulae", "Pen width")) {
            Control combo = control(name);
            run(combo::setFocus);
            hand.press(VK_DOWN);
            hand.press(VK_DOWN);
            awaitEqual(name.equals("Pen width") ? "4 px" : "\\( … \\)", ((Combo) combo)::getText);
        }
        Control apply = ask(() -> Screen.display().getActiveShell().getDefaultButton());
        hand.click(apply);
        awaitFocus(Screen.WRITING_AREA);
        assertThat(context.settings().get().penWidth()).isEqualTo(4);
        hand.press(VK_ENTER);
        awaitText("\\(v\\)");
    }

    @Test
    void inkIsSavedAndOpened() throws Exception {
        begin("‸", vee(40), one(100));
        Path file = folder.resolve("saved.inkml");
        chooseFile(file);
        ctrl(VK_S);
        awaitMessage("The ink is saved");
        assertThat(InkFiles.read(file)).isEqualTo(Ink.of(vee(40), one(100)));

        awaitFocus(Screen.WRITING_AREA);
        hand.press(VK_DELETE);
        awaitLatex("");
        ctrl(VK_O);
        awaitLatex("v1");
    }

    @Test
    void taughtSymbolsAreExportedAndImported() throws Exception {
        Profile taught = Profile.empty().with("\\nu", Ink.of(vee(40)));
        run(() -> context.archive().profile().change(profile -> taught));
        begin("‸");
        openTaughtPage();
        Path file = folder.resolve("mine.texnib");
        chooseFile(file);
        hand.click(control("Export"));
        await("it is exported", () -> Files.exists(file));

        run(() -> context.archive().profile().change(profile -> Profile.empty()));
        awaitShell("Preferences");
        hand.click(control("Import"));
        awaitEqual(taught, () -> context.model().profile());
    }

    private void openTaughtPage() {
        Screen.display()
                .asyncExec(() -> PreferencesUtil.createPreferenceDialogOn(
                                canvas.getShell(), "org.texnib.ui.preferences.taught", null, null)
                        .open());
        awaitShell("Preferences");
    }

    /** Stands in for the system's dialog, whose own completion garbles a path that is typed fast. */
    private void chooseFile(Path file) {
        FileChooser chosen = new FileChooser() {
            @Override
            public Optional<Path> toOpen(Shell shell, String title, String patterns) {
                return Optional.of(file);
            }

            @Override
            public Optional<Path> toSave(Shell shell, String title, String suggestion) {
                return Optional.of(file);
            }
        };
        chooser = Optional.of(
                Plugin.instance().getBundle().getBundleContext().registerService(FileChooser.class, chosen, null));
    }

    private static void awaitShell(String title) {
        awaitEqual(
                title,
                () -> Optional.ofNullable(Screen.display().getActiveShell())
                        .map(Shell::getText)
                        .orElse(""));
    }
}
