package org.texnib.recognition.internal;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.internal.language.Notation;
import org.texnib.recognition.layout.Layout;

/** The stroke network and the symbol classifier score, the chart parser decides, and the language model re-ranks. */
public final class StandardRecognizer implements Recognizer {
    private static Recognizer shared;

    private record Document(List<Layout> formulae, Notation notation) {}

    private final Models models;

    /** The document is the same from one stroke to the next. */
    private volatile Document lastDocument;

    public StandardRecognizer(Models models) {
        this.models = models;
        lastDocument = new Document(
                List.of(), new Notation(List.of(), models.language().tokens()));
    }

    /** Not a holder class, so that a mistake in an edited grammar is reported as itself, and every time. */
    public static synchronized Recognizer shared() {
        if (shared == null) {
            shared = new StandardRecognizer(Models.shipped());
        }
        return shared;
    }

    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        if (ink.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        Notation notation = notation(hints.document());
        List<Portion> portions = Portion.of(ink);
        List<Recognition> parts = new ArrayList<>();
        for (Portion portion : portions) {
            Evidence evidence = new Evidence(inUnitSquare(ink.select(portion.strokes())), models);
            Hints own = hints.withCorrections(
                    portion.own(hints.corrections(), ink.strokes().size()));
            parts.add(portion.inWhole(new Decoder(evidence, models, own, notation).recognition()));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Reading whole = new Reading(
                Portion.joined(
                        portions,
                        parts.stream().map(part -> part.best().layout()).toList()),
                parts.stream().mapToDouble(part -> part.best().logProb()).sum());
        return new Recognition(
                List.of(whole),
                parts.stream().flatMap(part -> part.choices().stream()).toList());
    }

    private Notation notation(List<Layout> formulae) {
        Document document = lastDocument;
        if (document.formulae != formulae) {
            document = new Document(
                    formulae, new Notation(formulae, models.language().tokens()));
            lastDocument = document;
        }
        return document.notation;
    }

    /** Any finite coordinates are legal, and their squares must not overflow. */
    private static Ink inUnitSquare(Ink ink) {
        Box box = ink.box();
        double half = Math.max(box.right() / 2 - box.left() / 2, box.bottom() / 2 - box.top() / 2);
        double side = half > 0 ? half : 1;
        return ink.map(p -> new Point((p.x() / 2 - box.left() / 2) / side, (p.y() / 2 - box.top() / 2) / side));
    }
}
