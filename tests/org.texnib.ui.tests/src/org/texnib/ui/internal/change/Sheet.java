package org.texnib.ui.internal.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texnib.editing.internal.change.Marks;
import org.texnib.editing.internal.change.Revision;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.typeset.LocalTypesetter;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** A typed formula as the panel shows it, without a screen. */
public final class Sheet {
    private static final LocalTypesetter TYPESETTER = new LocalTypesetter();

    final TypedFormula formula;
    Marks marks = Marks.NONE;
    private Optional<Typeset> typeset = Optional.empty();

    Sheet(TypedFormula formula) {
        this.formula = formula;
    }

    /** Strokes between bars, as x and y from 0 to 9, in a box. */
    public static List<Stroke> glyph(String shape, Box box) {
        return Stream.of(shape.split(" \\| "))
                .map(stroke -> new Stroke(Stream.of(stroke.split(" "))
                        .map(point -> new Point(
                                box.left() + box.width() * (point.charAt(0) - '0') / 9,
                                box.top() + box.height() * (point.charAt(1) - '0') / 9))
                        .toList()))
                .map(stroke -> new Stroke(Geometry.steps(stroke, Math.max(0.1, Geometry.length(stroke) / 30))))
                .toList();
    }

    /** Of the first such symbol. */
    public static Box boxOf(Typeset typeset, String symbol) {
        return typeset.layout().nodes().stream()
                .filter(node -> node.symbol().equals(symbol))
                .findFirst()
                .flatMap(typeset::box)
                .orElseThrow();
    }

    /** Nothing if the typesetter refuses the formula. */
    Optional<Typeset> typeset() {
        TaggedLatex tagged = Rendering.tagged(formula.parsed(), marks.openings());
        typeset = typeset.or(() -> TYPESETTER
                .typeset(tagged.latex())
                .map(picture -> Rendering.of(formula.parsed(), tagged, picture).typeset()));
        return typeset;
    }

    void draw(List<Stroke> strokes) {
        for (Stroke stroke : strokes) {
            Marks before = marks;
            marks = marks.after(stroke, typeset().orElseThrow());
            typeset = typeset.filter(any -> before.openings().equals(marks.openings()));
        }
    }

    List<Revision.Outcome> outcomes() {
        Hints hints = Hints.NONE.withDocument(formula.paper().formulae());
        return new Revision(typeset().orElseThrow(), marks)
                .outcomes(Recognizer.standard(), hints, formula.paper().model());
    }

    String result() {
        String text = formula.text();
        List<Edit> edits = new ArrayList<>(formula.edits(outcomes().get(0)).orElseThrow());
        Collections.reverse(edits);
        for (Edit edit : edits) {
            text = edit.applyTo(text);
        }
        return text;
    }
}
