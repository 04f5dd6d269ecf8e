package org.texnib.ui.internal.change;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.texnib.editing.internal.change.Marks;
import org.texnib.editing.internal.change.Revision;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.editing.internal.text.Nearby;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.Hints;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.model.BackgroundRecognizer;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.typeset.Picture;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** The formula that is being changed, the marks on it, and what they make of it. It lives on the UI thread. */
public final class ChangeModel {
    /**
     * One reading of the marks.
     *
     * @param edits nothing if no source would show it
     */
    record Proposal(Revision.Outcome outcome, Optional<List<Edit>> edits) {}

    /** Marks that wait for their formula to be opened again. */
    private record Unfinished(Marks marks, Typeset typeset) {}

    private final PanelModel papers;
    private final BackgroundRecognizer parser;
    private final BackgroundRecognizer reader;
    private final Pictures pictures;
    private final Consumer<Throwable> log;
    private final Runnable paperChanged = this::paperChanged;
    private final Deque<Marks> done = new ArrayDeque<>();
    private final Deque<Marks> undone = new ArrayDeque<>();

    /** By document, and then by the formula's source. */
    private final Map<String, Map<String, Unfinished>> unfinished = new HashMap<>();

    private Runnable listener = () -> {};
    private Optional<Runnable> whenRead = Optional.empty();
    private String document = "";
    private String text = "";
    private int caret;
    private Paper paper = Paper.empty();
    private Optional<TypedFormula> formula = Optional.empty();
    private Optional<Rendering> rendering = Optional.empty();
    private Optional<Revision> revision = Optional.empty();
    private volatile TaggedLatex wanted = TaggedLatex.NONE;
    private Marks marks = Marks.NONE;
    private List<Proposal> proposals = List.of();
    private boolean busy;
    private String notice = "";

    /** The paper and the profile are those of the writing panel's model. */
    public ChangeModel(
            PanelModel papers,
            BackgroundRecognizer parser,
            BackgroundRecognizer reader,
            Pictures pictures,
            Consumer<Throwable> log) {
        this.papers = papers;
        this.parser = parser;
        this.reader = reader;
        this.pictures = pictures;
        this.log = log;
    }

    void listen(Runnable changed) {
        listener = changed;
    }

    /** False if the caret is in no formula. */
    boolean open(String name, String content, int offset) {
        if (Nearby.formulaAt(content, offset, papers.paper()).isEmpty()) {
            return false;
        }
        close();
        document = name;
        text = content;
        caret = offset;
        papers.addListener(paperChanged);
        parse();
        return true;
    }

    /** The marks wait for the next time. */
    void close() {
        papers.removeListener(paperChanged);
        parser.cancel();
        reader.cancel();
        setAside();
        wanted = TaggedLatex.NONE;
        whenRead = Optional.empty();
        notice = "";
        done.clear();
        undone.clear();
    }

    boolean hasInk() {
        return !marks.isEmpty() || unfinished.values().stream().anyMatch(waiting -> !waiting.isEmpty());
    }

    Optional<TypedFormula> formula() {
        return formula;
    }

    Optional<Rendering> rendering() {
        return rendering;
    }

    Optional<Revision> revision() {
        return revision;
    }

    Marks marks() {
        return marks;
    }

    int caret() {
        return caret;
    }

    List<Proposal> proposals() {
        return proposals;
    }

    Optional<Proposal> chosen() {
        return proposals.stream()
                .skip(Math.max(0, Math.min(marks.choice(), proposals.size() - 1)))
                .findFirst();
    }

    String notice() {
        return notice;
    }

    void tell(String sentence) {
        notice = sentence;
        listener.run();
    }

    /** Makes a step that can be undone. Ink from before the formula is shown is kept. */
    void mark(BiFunction<Marks, Typeset, Marks> change) {
        Typeset typeset = rendering
                .map(Rendering::typeset)
                .orElse(new Typeset(Layout.of(Vocabulary.NOTHING), Map.of(), Picture.EM));
        Marks next = change.apply(marks, typeset);
        if (!next.equals(marks)) {
            done.push(marks);
            undone.clear();
            show(next);
        }
    }

    void choose(int index) {
        if (index >= 0 && index < proposals.size()) {
            marks = marks.chosen(index);
            listener.run();
        }
    }

    boolean canUndo() {
        return !done.isEmpty() || !marks.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Marks that were made on an earlier visit go one stroke at a time. */
    void undo() {
        if (canUndo()) {
            undone.push(marks);
            List<Marks.Mark> ink = marks.ink();
            show(
                    !done.isEmpty()
                            ? done.pop()
                            : ink.isEmpty()
                                    ? Marks.NONE
                                    : new Marks(ink.subList(0, ink.size() - 1), marks.removed(), marks.openings(), 0));
        }
    }

    void redo() {
        if (canRedo()) {
            done.push(marks);
            show(undone.pop());
        }
    }

    /** The marks have been carried out. */
    void finish() {
        marks = Marks.NONE;
    }

    /** Runs the action once all the marks are read. Another mark calls it off. */
    void whenRead(Runnable action) {
        whenRead = Optional.of(action);
        if (!busy) {
            settle();
        }
    }

    private void paperChanged() {
        if (papers.paper() != paper) {
            parse();
        }
    }

    private void parse() {
        Paper known = papers.paper();
        String content = text;
        int offset = caret;
        paper = known;
        busy = true;
        parser.read(
                recognizer -> TypedFormula.at(content, offset, known),
                found -> found.ifPresentOrElse(this::use, this::settle),
                this::failed);
    }

    private void use(TypedFormula typed) {
        if (formula.filter(old -> !old.parsed().layout().equals(typed.parsed().layout()))
                .isPresent()) {
            setAside();
        }
        formula = Optional.of(typed);
        waiting(typed.source()).filter(any -> marks.isEmpty()).ifPresent(kept -> {
            marks = kept.typeset.layout().equals(typed.parsed().layout()) ? kept.marks : marks;
        });
        typed.parsed().problem().ifPresent(problem -> notice = problem + ", so the formula is shown as its source.");
        typeset();
    }

    private void show(Marks next) {
        boolean opened = !next.openings().equals(marks.openings());
        marks = next;
        notice = "";
        whenRead = Optional.empty();
        if (opened) {
            typeset();
        } else {
            read();
        }
    }

    private void typeset() {
        formula.ifPresent(typed -> {
            TaggedLatex tagged = Rendering.tagged(typed.parsed(), marks.openings());
            busy = true;
            wanted = tagged;
            pictures.request(
                    tagged.latex(),
                    () -> wanted == tagged,
                    picture -> picture.ifPresentOrElse(
                            found -> shown(typed, Rendering.of(typed.parsed(), tagged, found)), () -> {
                                notice = "This formula cannot be typeset here. Use “Write at the caret” instead.";
                                settle();
                            }));
        });
    }

    /** Ink whose formula has been edited since, and ink from before the picture, go onto this one where they lay. */
    private void shown(TypedFormula typed, Rendering picture) {
        rendering = Optional.of(picture);
        Map<String, Unfinished> waiting = unfinished.getOrDefault(document, new HashMap<>());
        Optional<Unfinished> own = Optional.ofNullable(waiting.remove(typed.source()));
        Optional<Unfinished> orphan = own.or(() -> waiting.keySet().stream()
                .filter(source -> !text.contains(source))
                .findFirst()
                .map(waiting::remove));
        orphan.filter(kept -> marks.isEmpty() && !kept.marks.ink().isEmpty()).ifPresent(kept -> {
            marks = kept.marks.carried(kept.typeset, picture.typeset());
            notice = own.isPresent()
                    ? notice
                    : "The formula has changed since you wrote this. Check the ink, or clear it.";
        });
        read();
    }

    private Optional<Unfinished> waiting(String source) {
        return Optional.ofNullable(unfinished.getOrDefault(document, Map.of()).get(source));
    }

    private void setAside() {
        if (formula.isPresent() && rendering.isPresent()) {
            if (!marks.isEmpty()) {
                unfinished
                        .computeIfAbsent(document, name -> new HashMap<>())
                        .put(
                                formula.get().source(),
                                new Unfinished(marks, rendering.get().typeset()));
            }
            marks = Marks.NONE;
        }
        formula = Optional.empty();
        rendering = Optional.empty();
        revision = Optional.empty();
        proposals = List.of();
    }

    private void read() {
        reader.cancel();
        revision = rendering.map(shown -> new Revision(shown.typeset(), marks));
        if (revision.isEmpty() || marks.isEmpty()) {
            proposals = List.of();
            busy = revision.isEmpty();
            settle();
            return;
        }
        Revision marked = revision.get();
        TypedFormula typed = formula.orElseThrow();
        Hints hints = Hints.NONE.withProfile(papers.profile()).withPaper(paper);
        busy = true;
        listener.run();
        reader.read(
                recognizer -> marked.outcomes(recognizer, hints, typed.paper().model()).stream()
                        .map(outcome -> new Proposal(outcome, typed.edits(outcome)))
                        .toList(),
                found -> {
                    proposals = found;
                    busy = false;
                    settle();
                },
                this::failed);
    }

    private void settle() {
        listener.run();
        if (!busy || rendering.isEmpty() && !notice.isEmpty()) {
            Optional<Runnable> action = whenRead;
            whenRead = Optional.empty();
            action.ifPresent(Runnable::run);
        }
    }

    private void failed(Throwable failure) {
        log.accept(failure);
        proposals = List.of();
        busy = false;
        whenRead = Optional.empty();
        tell("The ink could not be read (" + failure + "). It is kept.");
    }
}
