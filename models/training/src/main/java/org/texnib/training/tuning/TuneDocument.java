package org.texnib.training.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.language.TrainLanguage;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import org.texnib.training.tuning.Passages.Passage;
import org.texnib.training.tuning.Passages.Taken;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * Tunes what the document counts, on passages of the two large books. The shipped language model has read those books
 * and would leave the document little to add, so n-grams that have not stand in for it.
 */
@Command(name = "document", description = "Tunes what the document's notation counts.")
public final class TuneDocument implements Callable<Integer> {
    private static final int FORMULAE_OF_A_PASSAGE = 40;

    /** Some formulae are also tried in a paper that has just been begun. */
    private static final double SHORT_SHARE = 0.5;

    /** And some in an unrelated one, which must do little harm. */
    private static final double UNRELATED_SHARE = 0.4;

    @Mixin
    private CommonOptions options;

    @Mixin
    private Ascent ascent;

    @Override
    public Integer call() throws IOException {
        Dice dice = new Dice(options.seed());
        List<Passage> passages = Passages.of(options.data(), FORMULAE_OF_A_PASSAGE, dice.fork());
        Models models = withoutBooks();
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), Corpus.load(options.data()));
        List<DocumentModel> notations = passages.stream()
                .map(passage -> notation(passage.rest(), models))
                .toList();
        List<Trial> alone = new ArrayList<>();
        List<Trial> own = new ArrayList<>();
        List<Trial> begun = new ArrayList<>();
        List<Trial> unrelated = new ArrayList<>();
        for (int p = 0; p < passages.size(); p++) {
            for (Taken taken : ascent.some(passages.get(p).taken())) {
                for (Trial trial : Trial.ofAll(synthesiser.write(taken.formula(), dice).stream(), models)) {
                    alone.add(trial);
                    own.add(trial.in(notations.get(p)));
                    if (dice.chance(SHORT_SHARE)) {
                        begun.add(trial.in(taken.before(), models));
                    }
                    if (dice.chance(UNRELATED_SHARE)) {
                        // Half-way round the list is the other book.
                        unrelated.add(trial.in(notations.get((p + passages.size() / 2) % passages.size())));
                    }
                }
            }
        }
        System.out.println("With no document: " + Score.of(alone, models));
        ascent.tune(
                Group.DOCUMENT,
                Stream.of(own, begun, unrelated).flatMap(List::stream).toList(),
                models,
                dice,
                tuned -> System.out.println("In their passage: " + Score.of(own, tuned) + "; after a few formulae: "
                        + Score.of(begun, tuned) + "; in the other book: " + Score.of(unrelated, tuned)));
        return 0;
    }

    private static DocumentModel notation(List<Layout> formulae, Models models) {
        return new DocumentModel(formulae, models.language().tokens());
    }

    private Models withoutBooks() throws IOException {
        List<Layout> read = Formulae.withoutBooks(options.data()).training();
        Models shipped = Models.shipped();
        return new Models(
                shipped.network(),
                shipped.words(),
                shipped.classifier(),
                shipped.placement(),
                shipped.grammar(),
                TrainLanguage.estimate(read),
                shipped.mixture());
    }
}
