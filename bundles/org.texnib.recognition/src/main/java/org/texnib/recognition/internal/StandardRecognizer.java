package org.texnib.recognition.internal;

import java.util.List;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.decoder.Decoder;
import org.texnib.recognition.internal.decoder.Evidence;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.page.Portions;
import org.texnib.recognition.layout.Layout;

/** The stroke network and the symbol classifier score, the chart parser decides, and the language model re-ranks. */
public final class StandardRecognizer implements Recognizer {
    private static Recognizer shared;

    private record Document(List<Layout> formulae, DocumentModel notation) {}

    private final Models models;

    /** The document is the same from one stroke to the next. */
    private volatile Document lastDocument;

    public StandardRecognizer(Models models) {
        this.models = models;
        lastDocument = new Document(
                List.of(), new DocumentModel(List.of(), models.language().tokens()));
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
        return Portions.read(
                ink,
                hints,
                (part, own) ->
                        new Decoder(new Evidence(part, models), models, own, notation(hints.document())).recognition());
    }

    private DocumentModel notation(List<Layout> formulae) {
        Document document = lastDocument;
        if (document.formulae != formulae) {
            document = new Document(
                    formulae, new DocumentModel(formulae, models.language().tokens()));
            lastDocument = document;
        }
        return document.notation;
    }
}
