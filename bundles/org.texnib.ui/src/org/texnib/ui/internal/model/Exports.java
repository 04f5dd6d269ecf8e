package org.texnib.ui.internal.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.latex.MathMl;
import org.texnib.recognition.layout.Layout;

/** The formula's other ways out and in: the clipboard, and ink files. */
public final class Exports {
    private final PanelModel model;
    private final PendingDrafts pending;
    private final Consumer<String> clipboard;
    private final Executor disk;
    private final Executor ui;

    public Exports(PanelModel model, PendingDrafts pending, Consumer<String> clipboard, Executor disk, Executor ui) {
        this.model = model;
        this.pending = pending;
        this.clipboard = clipboard;
        this.disk = disk;
        this.ui = ui;
    }

    public void copyLatex() {
        model.whenRead(() -> copy(model.latex(), "LaTeX"));
    }

    public void copyMathMl() {
        model.whenRead(() -> {
            try {
                Layout layout = model.transcript().layout().orElseGet(() -> Latex.read(model.plainLatex()));
                copy(MathMl.write(layout), "MathML");
            } catch (LatexException failure) {
                model.tell("There is no MathML for this: " + failure.getMessage());
            }
        });
    }

    /** Saves the ink as InkML, with its LaTeX as the truth. */
    public void save(Path file) {
        model.whenRead(() -> {
            String latex = model.plainLatex();
            String inkMl = InkFiles.toInkMl(model.draft().ink(), latex.isBlank() ? Map.of() : Map.of("truth", latex));
            disk.execute(() -> {
                try {
                    AtomicFiles.write(file, inkMl.getBytes(StandardCharsets.UTF_8));
                    tell("The ink is saved in " + file.getFileName() + ".");
                } catch (IOException failure) {
                    tell("Cannot save " + file + ": " + failure);
                }
            });
        });
    }

    public void open(Path file) {
        disk.execute(() -> {
            try {
                Ink ink = Geometry.asWritten(InkFiles.read(file));
                if (ink.isEmpty()) {
                    tell(file.getFileName() + " holds no ink.");
                } else {
                    ui.execute(() -> pending.bring(Draft.of(ink)));
                }
            } catch (IOException failure) {
                tell(failure.getMessage());
            }
        });
    }

    private void copy(String text, String kind) {
        if (!text.isBlank()) {
            clipboard.accept(text);
            model.tell("The " + kind + " is on the clipboard.");
        }
    }

    private void tell(String sentence) {
        ui.execute(() -> model.tell(sentence));
    }
}
