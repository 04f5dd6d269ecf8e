package org.texnib.ui.internal.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/** A program that adds to the history in a folder for ever. It prints a line after each save, and each alert. */
public final class Saver {
    private Saver() {}

    public static void main(String[] arguments) {
        Archive archive = Archive.open(Path.of(arguments[0]), Runnable::run, Runnable::run, System.out::println);
        Ink ink = new Ink(Collections.nCopies(2000, Stroke.of(1, 2, 30, 40, 500, 600)));
        for (int i = 0; !System.out.checkError(); i++) {
            PastFormula formula = new PastFormula(Instant.EPOCH, "paper.tex", "x_" + i, "x_" + i, Draft.of(ink));
            archive.history().change(history -> history.with(formula));
            System.out.println("done");
        }
    }
}
