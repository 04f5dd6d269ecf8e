package org.texnib.ui.internal.desk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.latex.MathMl;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.draft.Draft;
import org.texnib.ui.internal.gesture.Geometry;

/** The formula's other ways out and in: the clipboard, and ink files. */
public final class Exports {
    private final Desk desk;
    private final Shelf shelf;
    private final Consumer<String> clipboard;
    private final Executor disk;
    private final Executor ui;

    public Exports(Desk desk, Shelf shelf, Consumer<String> clipboard, Executor disk, Executor ui) {
        this.desk = desk;
        this.shelf = shelf;
        this.clipboard = clipboard;
        this.disk = disk;
        this.ui = ui;
    }

    public void copyLatex() {
        desk.whenRead(() -> copy(desk.latex(), "LaTeX"));
    }

    public void copyMathMl() {
        desk.whenRead(() -> {
            try {
                Layout layout = desk.chosen()
                        .filter(reading -> desk.draft().typed().isEmpty())
                        .orElseGet(() -> Latex.read(desk.plainLatex()));
                copy(MathMl.write(layout), "MathML");
            } catch (LatexException failure) {
                desk.tell("There is no MathML for this: " + failure.getMessage());
            }
        });
    }

    /** Saves the ink as InkML, with its LaTeX as the truth. */
    public void save(Path file) {
        desk.whenRead(() -> {
            String latex = desk.plainLatex();
            String inkMl = InkFiles.toInkMl(desk.draft().ink(), latex.isBlank() ? Map.of() : Map.of("truth", latex));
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
                    ui.execute(() -> shelf.bring(Draft.of(ink)));
                }
            } catch (IOException failure) {
                tell(failure.getMessage());
            }
        });
    }

    private void copy(String text, String kind) {
        if (!text.isBlank()) {
            clipboard.accept(text);
            desk.tell("The " + kind + " is on the clipboard.");
        }
    }

    private void tell(String sentence) {
        ui.execute(() -> desk.tell(sentence));
    }
}
