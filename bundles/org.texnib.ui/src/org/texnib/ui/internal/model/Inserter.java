package org.texnib.ui.internal.model;

import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.store.Archive;
import org.texnib.ui.internal.store.PastFormula;

/** Puts a formula into the document, remembers it, and has the hand learnt from it. */
public final class Inserter {
    private final PanelModel model;
    private final PendingDrafts pending;
    private final Learning learning;
    private final Archive archive;
    private final Supplier<Settings> settings;
    private final Consumer<String> clipboard;

    public Inserter(
            PanelModel model,
            PendingDrafts pending,
            Learning learning,
            Archive archive,
            Supplier<Settings> settings,
            Consumer<String> clipboard) {
        this.model = model;
        this.pending = pending;
        this.learning = learning;
        this.archive = archive;
        this.settings = settings;
        this.clipboard = clipboard;
    }

    /** Inserts what the ink is read as, once it has been read. Only then is the model cleared and {@code done} run. */
    public void insert(Target target, boolean display, Runnable done) {
        model.whenRead(() -> {
            String latex = model.latex().strip();
            if (latex.isEmpty()) {
                // If the recogniser failed, its message is the better one.
                if (model.notice().isEmpty()) {
                    model.tell("There is nothing to insert yet.");
                }
                return;
            }
            Draft draft = model.settled();
            PastFormula formula = new PastFormula(Instant.now(), target.document(), latex, model.plainLatex(), draft);
            Transcript accepted = model.transcript();
            if (deliver(formula, target, display)) {
                pending.next();
                learning.learn(accepted);
                done.run();
            }
        });
    }

    /** Inserts a past formula, in the notation of the present paper, and leaves the model as it is. */
    public void insertAgain(PastFormula past, Target target, boolean display, Runnable done) {
        model.whenRead(() -> {
            String latex = past.document().equals(target.document()) ? past.latex() : respelt(past.plainLatex());
            if (deliver(
                    new PastFormula(Instant.now(), target.document(), latex, past.plainLatex(), past.draft()),
                    target,
                    display)) {
                done.run();
            }
        });
    }

    private boolean deliver(PastFormula formula, Target target, boolean display) {
        try {
            target.insert(
                    formula.latex(),
                    display,
                    settings.get().delimiters(model.paper().delimiters()),
                    model.paper());
        } catch (Target.RefusedException refusal) {
            clipboard.accept(formula.latex());
            model.tell(refusal.getMessage() + " The formula is on the clipboard.");
            return false;
        }
        if (settings.get().keepHistory()) {
            archive.history().change(history -> history.with(formula));
        }
        return true;
    }

    private String respelt(String plainLatex) {
        try {
            Layout layout = Latex.read(plainLatex);
            // What was typed by hand may hold more than a layout can, such as spacing and text.
            return Latex.write(layout).equals(plainLatex) ? model.paper().write(layout) : plainLatex;
        } catch (LatexException typedByHand) {
            return plainLatex;
        }
    }
}
