package org.texnib.ui.internal.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.texnib.editing.internal.draft.Corrections;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.UndoStack;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/** The formula being written, and what it is read as. Every panel shows the same model. For the UI thread only. */
public final class PanelModel {
    private static final Recognition NOTHING = new Recognition(List.of(), List.of());

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final BackgroundRecognizer reader;
    private final Consumer<Throwable> log;
    private UndoStack drafts = new UndoStack(Draft.EMPTY);
    private Profile profile = Profile.empty();
    private Paper paper = Paper.empty();
    private boolean paperPending;

    /** The latest answer. Until {@link #read} it is of earlier ink, and stays so that the preview does not blink. */
    private Recognition recognition = NOTHING;

    private boolean read = true;
    private List<Integer> selection = List.of();
    private String notice = "";

    public PanelModel(BackgroundRecognizer reader, Consumer<Throwable> log) {
        this.reader = reader;
        this.log = log;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public Draft draft() {
        return drafts.present();
    }

    public Paper paper() {
        return paper;
    }

    public Profile profile() {
        return profile;
    }

    /** Whether the recognition is that of the present draft. */
    public boolean isRead() {
        return read;
    }

    public Recognition recognition() {
        return recognition;
    }

    /** The place of the chosen reading among the readings. */
    public int chosenIndex() {
        return draft().reading() < recognition.readings().size() ? draft().reading() : 0;
    }

    public Optional<Layout> chosen() {
        return recognition.readings().stream().skip(chosenIndex()).findFirst().map(Reading::layout);
    }

    /** What would be inserted: the chosen reading in the author's notation, or what was typed over it. */
    public String latex() {
        return draft().typed().or(() -> chosen().map(paper::write)).orElse("");
    }

    /** The same without the author's macros. */
    public String plainLatex() {
        return draft().typed()
                .map(paper::expand)
                .or(() -> chosen().map(Latex::write))
                .orElse("");
    }

    /** The strokes that a correction would apply to, ascending. */
    public List<Integer> selection() {
        return selection;
    }

    /** A sentence for the user, until the next edit; or empty. */
    public String notice() {
        return notice;
    }

    public void tell(String sentence) {
        notice = sentence;
        changed();
    }

    public void write(Stroke stroke) {
        stopWaiting();
        edit(settled().adding(stroke), List.of());
    }

    public void erase(Collection<Integer> strokes) {
        if (!strokes.isEmpty()) {
            stopWaiting();
            edit(parted(strokes).erasing(strokes), List.of());
        }
    }

    public void move(Point shift) {
        if (!selection.isEmpty()) {
            edit(parted(selection).moving(selection, shift), selection);
        }
    }

    /** Shows another draft, as a step that can be undone. */
    public void replace(Draft draft) {
        stopWaiting();
        edit(draft, List.of());
    }

    UndoStack steps() {
        return drafts;
    }

    /** Goes on with another formula and its undo history. */
    void resume(UndoStack steps) {
        travel(() -> drafts = steps);
    }

    public void correct(Correction correction) {
        edit(settled().correcting(correction), selection);
    }

    public void choose(int index) {
        whenRead(() -> {
            if (index >= 0 && index < recognition.readings().size()) {
                edit(draft().choosing(index), List.of());
            }
        });
    }

    /** A run of keystrokes is one step to undo. */
    public void type(String latex) {
        if (draft().typed().isPresent()) {
            drafts.amend(draft().typing(latex));
            tell("");
        } else {
            edit(draft().typing(latex), List.of());
        }
    }

    public boolean canUndo() {
        return drafts.canUndo();
    }

    public boolean canRedo() {
        return drafts.canRedo();
    }

    public void undo() {
        travel(drafts::undo);
    }

    public void redo() {
        travel(drafts::redo);
    }

    /** Alternatives are known only for the best reading, so selecting makes the chosen one the best. */
    public void select(Collection<Integer> strokes) {
        Draft before = draft();
        if (!strokes.isEmpty() && before.reading() > 0 && before.typed().isEmpty()) {
            drafts.amend(settled());
        }
        notice = "";
        follow(before, strokes.stream().distinct().sorted().toList());
    }

    /** Runs this once the present ink has been read: at once, if it has. New ink or {@link #stopWaiting} drops it. */
    public void whenRead(Runnable action) {
        waiting.add(action);
        changed();
    }

    public void stopWaiting() {
        waiting.clear();
    }

    public void use(Profile taught) {
        profile = taught;
        readAgain();
    }

    /** For when the same ink may now read otherwise. */
    public void readAgain() {
        reread();
        changed();
    }

    /** Holds back what waits for a reading until {@link #use(Paper)}, lest it use another paper's macros. */
    public void expectPaper() {
        paperPending = true;
    }

    public void use(Paper current) {
        paper = current;
        paperPending = false;
        reread();
        changed();
    }

    /** The draft with the choice of reading turned into corrections, so that the choice outlives the next change. */
    Draft settled() {
        Draft settled = draft();
        if (read && chosenIndex() > 0) {
            for (Correction correction : Corrections.toward(
                    chosen().orElseThrow(), recognition.best().layout())) {
                settled = settled.correcting(correction);
            }
        }
        return settled;
    }

    private Draft parted(Collection<Integer> strokes) {
        return chosen().filter(layout -> read)
                .map(layout -> settled().parting(strokes, layout))
                .orElseGet(this::draft);
    }

    private void edit(Draft next, List<Integer> selected) {
        Draft before = draft();
        if (!next.equals(before)) {
            drafts.push(next);
        }
        boolean typingLost = before.typed().isPresent() && next.typed().isEmpty() && !next.isEmpty();
        notice = typingLost ? "The new reading took the place of what you typed. Undo brings that back." : "";
        follow(before, selected);
    }

    private void travel(Runnable step) {
        stopWaiting();
        Draft before = draft();
        step.run();
        notice = "";
        follow(before, List.of());
    }

    private void follow(Draft before, List<Integer> selected) {
        selection = selected;
        if (!draft().readsLike(before)) {
            reread();
        }
        changed();
    }

    private void reread() {
        Draft draft = draft();
        read = draft.ink().isEmpty();
        if (read) {
            reader.cancel();
            recognition = NOTHING;
            return;
        }
        Hints hints = Hints.NONE.withCorrections(draft.corrections()).withProfile(profile);
        Paper context = paper;
        reader.read(
                recognizer -> recognizer.recognize(draft.ink(), hints.withDocument(context.formulae())),
                this::answered,
                this::failed);
    }

    private void answered(Recognition answer) {
        recognition = answer;
        read = true;
        changed();
    }

    private void failed(Throwable failure) {
        log.accept(failure);
        notice = "This ink could not be read (" + failure + "). It is kept: undo, write on, or type the LaTeX.";
        answered(NOTHING);
    }

    private void changed() {
        while (read && !paperPending && !waiting.isEmpty()) {
            waiting.remove().run();
        }
        listeners.forEach(Runnable::run);
    }
}
