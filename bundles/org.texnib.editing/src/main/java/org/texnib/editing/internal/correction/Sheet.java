package org.texnib.editing.internal.correction;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.layout.Layout;

/** A draft, and what its ink and corrections are read as. */
public record Sheet(Draft draft, Page page) {
    /** For a draft without ink, or one that could not be read. */
    public static Sheet unread(Draft draft) {
        return new Sheet(draft, new Page(List.of(), List.of()));
    }

    /** The place of the line's chosen reading among its readings. */
    public int chosenIndex(Line line) {
        Draft.Pick pick = draft.pick();
        boolean picked = pick.reading() < line.recognition().readings().size()
                && line.strokes().contains(pick.stroke());
        return picked ? pick.reading() : 0;
    }

    public Layout chosen(Line line) {
        return line.recognition().readings().get(chosenIndex(line)).layout();
    }

    /** The chosen readings of all lines as one formula. */
    public Optional<Layout> layout() {
        return page.lines().isEmpty()
                ? Optional.empty()
                : Optional.of(Page.join(page.lines().stream().map(this::chosen).toList()));
    }

    /** The symbols that have ink, in reading order. */
    public List<Layout> symbols() {
        return page.lines().stream()
                .flatMap(line -> Layouts.inked(chosen(line)).stream())
                .toList();
    }

    /** The symbols that have any of these strokes, in reading order. */
    public List<Layout> symbolsWith(Collection<Integer> strokes) {
        return symbols().stream()
                .filter(node -> !Collections.disjoint(node.strokes(), strokes))
                .toList();
    }

    /** What the recogniser offers for exactly these strokes, which must be ascending, if they are one symbol. */
    public Optional<SymbolChoices> choicesFor(List<Integer> strokes) {
        return page.lines().stream()
                .flatMap(line -> line.recognition().choices().stream())
                .filter(choices -> choices.strokes().equals(strokes))
                .findFirst();
    }

    /** The draft with its choice of reading turned into corrections, so that the choice outlives the next change. */
    public Revision settled() {
        return page.lines().stream()
                .filter(line -> chosenIndex(line) > 0)
                .findFirst()
                .map(line -> Revision.toward(
                        draft, chosen(line), line.recognition().best().layout()))
                .orElseGet(() -> Revision.of(draft));
    }

    /** The draft with another reading of one line. What was chosen for another line stays. */
    public Draft choosing(Line line, int reading) {
        Draft before = line.strokes().contains(draft.pick().stroke())
                ? draft
                : settled().draft();
        return before.choosing(
                reading == 0 ? Draft.Pick.BEST : new Draft.Pick(line.strokes().get(0), reading));
    }
}
