package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_5;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_P;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.layout.Layout;

class DocumentTest extends WorkbenchCase {
    private static final String START = "\\documentclass{article}\n";

    @AfterEach
    void knowNothing() {
        FakeSource.answer(Optional::empty);
    }

    @Test
    void thePapersFormulaeMacrosAndDelimitersAreUsed() throws Exception {
        String preamble =
                START + "\\usepackage{amssymb}\n\\newcommand{\\R}{\\mathbb{R}}\n\\begin{document}\n\\(\\nu\\) and ";
        begin(preamble + "‸", vee(40));
        hand.press(VK_5);
        awaitLatex("\\R");
        awaitEqual(List.of(Layout.of("\\nu")), () -> recognizer.lastHints().document());
        hand.press(VK_ENTER);
        awaitText(preamble + "\\(\\R\\)");
    }

    @Test
    void aMissingPackageIsNeverAddedUnasked() throws Exception {
        begin(START + "\\begin{document}\n‸", vee(40));
        hand.press(VK_5);
        awaitMessage("needs amssymb");
        hand.press(VK_ENTER);
        awaitText(START + "\\begin{document}\n$\\mathbb{R}$");
    }

    @Test
    void aMissingPackageIsAddedOnRequestAndTheCaretKeepsItsPlace() throws Exception {
        begin(START + "\\begin{document}\nIn ‸.", vee(40));
        hand.press(VK_5);
        hand.click(control("Add the missing package"));
        awaitMessage("Added \\usepackage{amssymb}");
        await("the offer has gone", () -> Screen.find("Add the missing package").isEmpty());
        hand.press(VK_ENTER);
        awaitText(START + "\\usepackage{amssymb}\n\\begin{document}\nIn $\\mathbb{R}$.");
    }

    @Test
    void anotherPluginNamesTheMainFileAndItsPreambleIsEditedButNotSaved() throws Exception {
        String main =
                START + "\\newcommand{\\freq}{\\nu}\n\\begin{document}\n$\\freq$\n\\input{paper}\n\\end{document}\n";
        Path thesis =
                Files.writeString(Files.createDirectory(folder.resolve("far")).resolve("thesis.tex"), main);
        FakeSource.answer(() -> Optional.of(thesis));
        begin("In ‸.", vee(40));
        hand.press(VK_2);
        awaitLatex("\\freq");
        hand.press(VK_5);
        awaitMessage("needs amssymb");
        ctrl(VK_P);
        awaitMessage("to thesis.tex");
        await("the offer has gone", () -> Screen.find("Add the missing package").isEmpty());
        awaitFocus(Screen.WRITING_AREA);
        hand.press(VK_ENTER);
        awaitText("In $\\mathbb{R}$.");
        assertThat(ask(() -> Arrays.stream(page().getDirtyEditors())
                        .map(it -> Screen.textOf((ITextEditor) it))
                        .toList()))
                .anyMatch(text -> text.contains("\\usepackage{amssymb}"));
        assertThat(thesis).hasContent(main);
    }

    @Test
    void aPluginWhoseApiHasGoneIsDoneWithout() throws Exception {
        FakeSource.answer(() -> {
            throw new NoSuchMethodError("getMainFile");
        });
        begin("\\def\\freq{\\nu} $\\freq$ ‸", vee(40));
        hand.press(VK_2);
        hand.press(VK_ENTER);
        awaitText("\\def\\freq{\\nu} $\\freq$ $\\freq$");
        assertThat(errors).isNotEmpty().allMatch(status -> status.getException() instanceof NoSuchMethodError);
        errors.clear();
    }
}
