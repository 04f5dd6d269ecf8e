package org.texnib.editing.internal.correction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texnib.editing.internal.draft.Changes;
import org.texnib.editing.internal.draft.Corrections;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.recognition.Correction;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.layout.Layout;

/** Turns an edit of the LaTeX into corrections of the ink, as far as ink can stand for what was typed. */
final class TypedFix {
    /** A symbol with less confidence than this might be read otherwise after the next stroke. */
    private static final double UNSURE = 0.9;

    private TypedFix() {}

    /** The draft is the transcript's, settled. The typed LaTeX is kept too, for what corrections cannot say. */
    static Revision of(Transcript before, String typed) {
        Draft draft = before.settled().draft().typing(typed);
        Optional<Layout> reading = before.sheet().layout();
        Optional<Layout> meant = read(typed, before.paper());
        Optional<Layout> shown = read(before.untyped(), before.paper());
        if (reading.isEmpty() || meant.isEmpty() || shown.isEmpty()) {
            return Revision.of(draft);
        }
        Alignment now = Alignment.of(reading.get(), meant.get(), TypedFix::name);
        Alignment then = Alignment.of(reading.get(), shown.get(), TypedFix::name);
        Layout goal = now.inked(TypedFix::name);
        // LaTeX does not read back as the very tree that it was written from, so like is compared with like.
        Layout start = then.inked(TypedFix::name);
        // Whoever mends the LaTeX has read it, and means the rest to stay.
        Draft held = draft.correcting(before.sheet().symbols().stream()
                .filter(symbol -> before.sheet()
                        .choicesFor(symbol.strokes())
                        .filter(choices -> choices.confidence() < UNSURE)
                        .isPresent())
                .<Correction>map(symbol -> new Correction.Label(symbol.strokes(), symbol.symbol()))
                .toList());
        if (now.isClear() && then.isClear()) {
            Revision revision = Revision.toward(held, goal, start);
            return Corrections.toward(start, reading.get()).isEmpty() ? revision : Revision.of(revision.draft());
        }
        // The rest is kept as an edit of the text, which holds as long as the symbols under it are read the same.
        Stream<Layout> underEdits =
                now.spans().stream().filter(span -> !span.isClear()).flatMap(span -> span.read().stream());
        return Revision.of(held.correcting(Stream.concat(new Changes(goal, start).symbols().stream(), underEdits)
                .filter(node -> !node.strokes().isEmpty())
                .<Correction>map(node -> new Correction.Label(node.strokes(), node.symbol()))
                .toList()));
    }

    private static String name(String symbol) {
        return Canonical.name(Handwritten.symbol(symbol));
    }

    /** None if it is half typed, or has a part that is not understood and is no lone command. */
    private static Optional<Layout> read(String latex, Paper paper) {
        ParsedFormula parsed = paper.model().parse(latex);
        boolean understood = parsed.layout().nodes().stream()
                .allMatch(node -> parsed.origin(node).filter(Origin::opaque).isEmpty()
                        || node.symbol().matches("\\\\[A-Za-z]+"));
        return parsed.isEmpty() || parsed.problem().isPresent() || !understood
                ? Optional.empty()
                : Optional.of(Trees.flatMap(
                        Handwritten.withPlainStacks(Trees.withoutStrokes(parsed.layout())), TypedFix::handwritten));
    }

    /** A text stays one symbol, spaces and all, since it is not known which strokes are which of its words. */
    private static List<Layout> handwritten(Layout term) {
        return List.of(Atom.of(term.symbol()).isWord() ? term : Trees.renamed(term, Handwritten.symbol(term.symbol())));
    }
}
