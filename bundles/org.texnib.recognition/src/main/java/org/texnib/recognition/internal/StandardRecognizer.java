package org.texnib.recognition.internal;

import java.util.ArrayList;
import java.util.List;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Page;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.decoder.Decoder;
import org.texnib.recognition.internal.decoder.Evidence;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.lines.LineModel;
import org.texnib.recognition.internal.page.PageReader;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/** The stroke network and the symbol classifier score, the chart parser decides, and the language model re-ranks. */
public final class StandardRecognizer implements Recognizer {
    /** So many accepted formulae count as part of the document. */
    private static final int RECENT_FORMULAE = 50;

    private static Recognizer shared;

    private record Notation(List<Layout> document, List<Profile.Formula> accepted, DocumentModel model) {}

    private final Models models;
    private final PageReader pages;

    /** The document and the profile are the same from one stroke to the next. */
    private volatile Notation lastNotation;

    public StandardRecognizer(Models models) {
        this(models, LineModel.load(ModelFiles.standard()));
    }

    private StandardRecognizer(Models models, LineModel lines) {
        this.models = models;
        pages = new PageReader(this::decode, lines, models.classifier());
        lastNotation = new Notation(
                List.of(),
                List.of(),
                new DocumentModel(List.of(), models.language().tokens()));
    }

    /** Not a holder class, so that a mistake in an edited grammar is reported as itself, and every time. */
    public static synchronized Recognizer shared() {
        if (shared == null) {
            shared = new StandardRecognizer(Models.shipped());
        }
        return shared;
    }

    static Recognizer load(ModelFiles files) {
        return new StandardRecognizer(Models.load(files), LineModel.load(files));
    }

    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        return pages.recognize(ink, hints);
    }

    @Override
    public Page recognizePage(Ink ink, Hints hints) {
        return pages.recognizePage(ink, hints);
    }

    private Recognition decode(Ink ink, Hints hints) {
        return new Decoder(new Evidence(ink, models), models, hints, notation(hints)).recognition();
    }

    /** What the user accepted lately is likely to come again, whichever paper it went into. */
    private DocumentModel notation(Hints hints) {
        Notation notation = lastNotation;
        List<Profile.Formula> accepted = hints.profile().formulae();
        if (notation.document != hints.document() || notation.accepted != accepted) {
            List<Layout> formulae = new ArrayList<>(hints.document());
            accepted.subList(Math.max(0, accepted.size() - RECENT_FORMULAE), accepted.size())
                    .forEach(formula -> formulae.add(Handwritten.of(formula.layout())));
            notation = new Notation(
                    hints.document(),
                    accepted,
                    new DocumentModel(formulae, models.language().tokens()));
            lastNotation = notation;
        }
        return notation.model;
    }
}
