package org.texnib.ui.internal.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.texnib.editing.internal.correction.Revision;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.correction.SheetReader;
import org.texnib.editing.internal.correction.Suggestions;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Typed;
import org.texnib.editing.internal.draft.UndoStack;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Line;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/** The formula being written, and what it is read as. Every panel shows the same model. For the UI thread only. */
public final class PanelModel {
    private static final Recognition NOTHING = new Recognition(List.of(), List.of());

    /** Something that the user may want to do about a notice. */
    public record Offer(String label, Runnable deed) {}

    private record Answer(Transcript transcript, Suggestions suggestions) {}

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final BackgroundRecognizer reader;
    private final Consumer<Throwable> log;
    private UndoStack drafts = new UndoStack(Draft.EMPTY);
    private Profile profile = Profile.empty();
    private Paper paper = Paper.empty();
    private boolean paperPending;

    /** Until {@link #read} it is of an earlier draft, and stays so that the preview does not blink. */
    private Transcript transcript = new Transcript(Sheet.unread(Draft.EMPTY), paper);

    private boolean read = true;
    private Optional<Layout> goal = Optional.empty();

    /** None while they are being worked out. */
    private Optional<Suggestions> suggestions = Optional.of(Suggestions.NONE);

    /** What the present run of keystrokes started from. */
    private Optional<Transcript> typingOver = Optional.empty();

    private List<Integer> selection = List.of();

    /** The stroke last written or selected, and the place of its line. */
    private int latestStroke;

    private int lineIndex;
    private String notice = "";
    private List<Offer> offers = List.of();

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

    /** Whether the transcript is that of the present draft. */
    public boolean isRead() {
        return read;
    }

    public Transcript transcript() {
        return transcript;
    }

    public Sheet sheet() {
        return transcript.sheet();
    }

    /** The line whose readings are offered: the one last written in, tapped or stepped to. */
    public Optional<Line> line() {
        return sheet().page().lines().stream().skip(lineIndex).findFirst();
    }

    public int lineIndex() {
        return lineIndex;
    }

    /** Of the present {@link #line}. */
    public Recognition recognition() {
        return line().map(Line::recognition).orElse(NOTHING);
    }

    /** The place of the chosen reading among those of the present line. */
    public int chosenIndex() {
        return line().map(sheet()::chosenIndex).orElse(0);
    }

    /** What would be inserted: the chosen readings in the author's notation, with what was typed over them. */
    public String latex() {
        return draft().typed()
                .filter(typed -> typed.over().isEmpty())
                .map(Typed::latex)
                .orElseGet(transcript::latex);
    }

    /** The same without the author's macros. */
    public String plainLatex() {
        return read || draft().typed().isEmpty() ? transcript.plainLatex() : paper.expand(latex());
    }

    /** The strokes that a correction would apply to, ascending. */
    public List<Integer> selection() {
        return selection;
    }

    /** For the selection; none as long as they are being worked out. */
    public Optional<Suggestions> suggestions() {
        return suggestions;
    }

    /** A sentence for the user, until the next edit; or empty. */
    public String notice() {
        return notice;
    }

    public List<Offer> offers() {
        return offers;
    }

    public void tell(String sentence, Offer... offered) {
        notice = sentence;
        offers = List.of(offered);
        changed();
    }

    public void write(Stroke stroke) {
        stopWaiting();
        latestStroke = draft().ink().strokes().size();
        edit(Revision.of(settled().adding(stroke)), List.of());
    }

    public void erase(Collection<Integer> strokes) {
        if (!strokes.isEmpty()) {
            stopWaiting();
            latestStroke = Math.max(0, Collections.min(strokes) - 1);
            edit(Revision.of(parted(strokes).erasing(strokes)), List.of());
        }
    }

    public void move(Point shift) {
        if (!selection.isEmpty()) {
            edit(Revision.of(parted(selection).moving(selection, shift)), selection);
        }
    }

    /** Shows another draft, as a step that can be undone. */
    public void replace(Draft draft) {
        stopWaiting();
        edit(Revision.of(draft), List.of());
    }

    UndoStack steps() {
        return drafts;
    }

    /** Goes on with another formula and its undo history. */
    void resume(UndoStack steps) {
        latestStroke = steps.present().ink().strokes().size() - 1;
        travel(() -> drafts = steps);
    }

    public void correct(Correction correction) {
        edit(Revision.of(settled().correcting(correction)), selection);
    }

    /** Makes a step that can be undone, and selects these strokes of the new draft. */
    void edit(Revision next, List<Integer> selected) {
        Draft before = draft();
        if (!next.draft().equals(before)) {
            drafts.push(next.draft());
        }
        typingOver = Optional.empty();
        follow(before, next.goal(), selected);
    }

    /** Takes another reading of the present line. */
    public void choose(int index) {
        whenRead(() -> line().filter(line ->
                        index >= 0 && index < line.recognition().readings().size())
                .ifPresent(line ->
                        edit(Revision.of(sheet().choosing(line, index).withTyped(transcript.typing())), List.of())));
    }

    /** Makes the line above or below the present one. */
    public void stepLine(boolean down) {
        whenRead(() -> {
            int next = lineIndex + (down ? 1 : -1);
            if (next >= 0 && next < sheet().page().lines().size()) {
                latestStroke = sheet().page().lines().get(next).strokes().get(0);
                select(List.of());
            }
        });
    }

    /** Switches between the paper's macros and plain LaTeX. */
    public void togglePlain() {
        whenRead(
                () -> edit(Revision.of(draft().withTyped(transcript.typing()).withPlain(!draft().plain())), selection));
    }

    /** A run of keystrokes is one step to undo. What it changes is corrected in the ink, as far as it can be. */
    public void type(String latex) {
        Draft before = draft();
        boolean starts = typingOver.isEmpty();
        Transcript over = typingOver.orElse(read ? transcript : new Transcript(Sheet.unread(settled()), paper));
        Revision typed = over.typing(latex);
        if (starts) {
            drafts.push(typed.draft());
        } else {
            drafts.amend(typed.draft());
        }
        typingOver = Optional.of(over);
        follow(before, typed.goal(), List.of());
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
        Optional<Layout> wanted = goal;
        if (!strokes.isEmpty() && read && before.pick().reading() > 0) {
            Revision settled = transcript.settled();
            drafts.amend(settled.draft());
            wanted = settled.goal();
        }
        strokes.stream().findFirst().ifPresent(stroke -> latestStroke = stroke);
        follow(before, wanted, strokes.stream().distinct().sorted().toList());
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
        read = false;
        ask();
        changed();
    }

    /** Holds back what waits for a reading until {@link #use(Paper)}, lest it use another paper's macros. */
    public void expectPaper() {
        paperPending = true;
    }

    public void use(Paper current) {
        paper = current;
        paperPending = false;
        readAgain();
    }

    /** The draft in a form in which the choice of reading, and what was typed, outlive the next change. */
    Draft settled() {
        if (read) {
            return transcript.settled().draft();
        }
        Optional<Typed> typed =
                draft().typed().map(it -> new Typed(it.latex(), it.over().or(() -> Optional.of(transcript.untyped()))));
        return draft().withTyped(typed);
    }

    private Draft parted(Collection<Integer> strokes) {
        return sheet().layout()
                .filter(layout -> read)
                .map(layout -> settled().parting(strokes, layout))
                .orElseGet(this::settled);
    }

    private void travel(Runnable step) {
        stopWaiting();
        Draft before = draft();
        step.run();
        typingOver = Optional.empty();
        follow(before, Optional.empty(), List.of());
    }

    private void follow(Draft before, Optional<Layout> wanted, List<Integer> selected) {
        boolean sameInk = draft().readsLike(before) && (!read || draft().readsLike(sheet().draft()));
        boolean sameSelection = selected.equals(selection);
        notice = "";
        offers = List.of();
        selection = selected;
        goal = wanted;
        read &= sameInk;
        if (read) {
            show(new Sheet(draft(), sheet().page()));
        }
        if (!sameInk || !sameSelection) {
            ask();
        }
        changed();
    }

    /** Has the draft read, unless it is, and suggestions made for the selection. */
    private void ask() {
        reader.cancel();
        Draft draft = draft();
        List<Integer> selected = selection;
        suggestions = Optional.of(Suggestions.NONE).filter(none -> selected.isEmpty());
        if (draft.ink().isEmpty()) {
            read = true;
            show(Sheet.unread(draft));
        }
        if (read && selected.isEmpty()) {
            return;
        }
        Optional<Sheet> known = Optional.of(sheet()).filter(any -> read);
        Revision revision = new Revision(draft, goal);
        Hints hints = Hints.NONE.withProfile(profile);
        Paper context = paper;
        int stroke = latestStroke;
        reader.read(
                recognizer -> {
                    SheetReader sheets = new SheetReader(recognizer, hints.withPaper(context));
                    Sheet sheet = known.orElseGet(() -> sheets.read(revision));
                    Transcript made = new Transcript(sheet, context);
                    sheet.page().lineOf(stroke).ifPresent(made::cards);
                    return new Answer(made, Suggestions.of(sheet, selected, sheets));
                },
                this::answered,
                this::failed);
    }

    private void answered(Answer answer) {
        Draft corrected = answer.transcript().sheet().draft();
        if (!corrected.readsLike(draft())) {
            drafts.amend(draft().withCorrections(corrected.corrections()));
        }
        read = true;
        goal = Optional.empty();
        suggestions = Optional.of(answer.suggestions());
        transcript = answer.transcript();
        show(new Sheet(draft(), sheet().page()));
        changed();
    }

    private void failed(Throwable failure) {
        log.accept(failure);
        notice = "This ink could not be read (" + failure + "). It is kept: undo, write on, or type the LaTeX.";
        offers = List.of();
        answered(new Answer(new Transcript(Sheet.unread(draft()), paper), Suggestions.NONE));
    }

    private void show(Sheet sheet) {
        if (!sheet.equals(sheet()) || transcript.paper() != paper) {
            transcript = new Transcript(sheet, paper);
        }
        List<Line> lines = sheet.page().lines();
        lineIndex = sheet.page()
                .lineOf(latestStroke)
                .map(lines::indexOf)
                .orElse(Math.max(0, Math.min(lineIndex, lines.size() - 1)));
        if (transcript.lostTyping() && notice.isEmpty()) {
            notice = "The new reading took the place of something that you typed.";
            offers = List.of(new Offer("Undo", this::undo));
        }
    }

    private void changed() {
        while (read && suggestions.isPresent() && !paperPending && !waiting.isEmpty()) {
            waiting.remove().run();
        }
        listeners.forEach(Runnable::run);
    }
}
