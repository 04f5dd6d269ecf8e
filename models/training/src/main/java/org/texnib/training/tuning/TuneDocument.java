package org.texnib.training.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.language.TrainLanguage;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * Tunes what the document counts, on imitated pages of a book. The shipped language model has read those pages and
 * would leave the document nothing to add, so n-grams that have not stand in for it.
 */
@Command(name = "document", description = "Tunes what the document's notation counts.")
public final class TuneDocument implements Callable<Integer> {
    private static final int PAGES = 70;

    /** Some formulae are also tried in an unrelated page, which must do little harm. */
    private static final double UNRELATED_SHARE = 0.4;

    @Mixin
    private CommonOptions options;

    @Mixin
    private Ascent ascent;

    @Override
    public Integer call() throws IOException {
        Dice dice = new Dice(options.seed());
        List<List<Layout>> pages = Pages.imitated(Formulae.book(options.data()), PAGES, dice.fork());
        Models models = withoutHavingRead(pages);
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), Corpus.load(options.data()));
        List<Trial> alone = new ArrayList<>();
        List<Trial> own = new ArrayList<>();
        List<Trial> all = new ArrayList<>();
        for (List<Layout> page : pages) {
            for (int i = 1; i < page.size(); i++) {
                for (Trial trial : Trial.ofAll(synthesiser.write(page.get(i), dice).stream(), models)) {
                    alone.add(trial);
                    own.add(trial.in(page.subList(0, i), models));
                    if (dice.chance(UNRELATED_SHARE)) {
                        all.add(trial.in(dice.among(pages), models));
                    }
                }
            }
        }
        all.addAll(own);
        System.out.println("With no document: " + Score.of(alone, models));
        ascent.tune(
                Group.DOCUMENT,
                all,
                models,
                dice,
                tuned -> System.out.println("In their page: " + Score.of(own, tuned)));
        return 0;
    }

    private Models withoutHavingRead(List<List<Layout>> pages) throws IOException {
        List<Layout> read = new ArrayList<>(Formulae.load(options.data()).training());
        read.removeAll(pages.stream().flatMap(List::stream).collect(Collectors.toSet()));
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
