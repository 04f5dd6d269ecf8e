package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

/** The real recogniser behind the real panel. */
class HandwritingTest extends WorkbenchCase {
    private static final int REPLAYED = 6;

    @BeforeEach
    void useTheShippedModels() {
        useRealRecognizer();
    }

    @Test
    void inkDrawnInCodeBecomesItsLatex() throws Exception {
        begin("The roots are ‸.");
        hand.write(canvas, Corpus.sample());
        hand.press(VK_ENTER);
        awaitText("The roots are $x = \\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}$.");
    }

    @Test
    void correctionsConstrainTheRealParseAndSurviveFurtherStrokes() throws Exception {
        begin("‸", Stroke.of(60, 70, 72, 84, 84, 100), Stroke.of(84, 70, 72, 85, 60, 100));
        draw(Stroke.of(92, 48, 97, 42, 104, 42, 107, 48, 102, 56, 92, 66, 100, 66, 109, 66));
        awaitLatex("x^2");
        draw(Stroke.of(62, 72));
        await("x is selected", () -> context.model().selection().equals(List.of(0, 1)));
        hand.type("chi\n");
        awaitLatex("\\chi^2");
        draw(Stroke.of(100, 66));
        hand.press(VK_HOME);
        awaitLatex("\\chi 2");
        ctrl(VK_Z);
        draw(Stroke.of(135, 80, 149, 80, 163, 80), Stroke.of(149, 66, 149, 80, 149, 94));
        awaitLatex("\\chi^2 +");
    }

    /** The first short expressions of the test set, unseen and unchosen; so not all need be right. */
    @Test
    void realCrohmeInkBecomesItsLatex() throws Exception {
        List<InkFile> files = Corpus.read("crohme/test-2014.zip", name -> true).stream()
                .filter(file -> file.ink().strokes().size() <= 8)
                .limit(REPLAYED)
                .toList();
        edit("‸");
        List<String> wrong = new ArrayList<>();
        for (InkFile file : files) {
            IDocument document = ask(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()));
            run(() -> document.set(""));
            openPanel();
            hand.write(canvas, file.ink());
            assertThat(strokeCount())
                    .as(file.name())
                    .isEqualTo(file.ink().strokes().size());
            hand.press(VK_ENTER);
            awaitEditor();
            String truth = file.annotations().get("truth").strip().replace("$", "");
            if (!Screen.textOf(editor).equals("$" + Latex.write(Latex.read(truth)) + "$")) {
                wrong.add(truth + " as " + Screen.textOf(editor));
            }
        }
        assertThat(files).hasSize(REPLAYED);
        assertThat(wrong).hasSizeLessThanOrEqualTo(REPLAYED / 2);
    }
}
