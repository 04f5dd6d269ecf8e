package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.engines.internal.Choices;
import org.texnib.engines.internal.Given;
import org.texnib.engines.internal.Inks;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.teaching.Profile;

/**
 * Figure 1: strokes are grouped and classified, function words are spotted, stripes give the structure, and a string
 * that is not valid is tried again. It obeys corrections of symbols, and reads the symbols that the user has taught.
 */
public final class GarainEngine implements Recognizer {
    /** Stands for strokes that a correction has joined and that no rule fits. */
    private static final List<Fusion.Choice> UNKNOWN = List.of(new Fusion.Choice("?", 0));

    private record Taught(Profile profile, GarainModel model) {}

    private final Supplier<GarainModel> models;

    /** The profile is the same from one stroke to the next. */
    private Optional<Taught> taught = Optional.empty();

    /** For {@link Script#LATIN}. */
    public GarainEngine() {
        this(Script.LATIN::model);
    }

    public GarainEngine(Supplier<GarainModel> models) {
        this.models = models;
    }

    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        if (ink.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        GarainModel model = model(hints.profile());
        Given given = new Given(hints.corrections(), ink.strokes().size());
        List<Guess> guesses = FunctionWords.spot(guesses(Trace.of(Inks.inSymbolUnits(ink)), given, model), given);
        List<Retries.Attempt> attempts =
                new Retries(guesses, new Structure(Levels.by(model.decisions().levels()))).best(hints.readings());
        Map<String, Reading> readings = new LinkedHashMap<>();
        attempts.stream()
                .sorted(Comparator.comparingDouble(attempt -> attempt == attempts.get(0) ? -1 : attempt.cost()))
                .forEach(attempt -> readings.putIfAbsent(
                        Latex.write(attempt.layout()), new Reading(attempt.layout(), -attempt.cost())));
        Retries.Attempt best = attempts.get(0);
        Map<List<Integer>, SymbolChoices> choices = new HashMap<>();
        for (int i = 0; i < guesses.size(); i++) {
            choices.put(
                    guesses.get(i).strokes(),
                    guesses.get(i).offered(best.chosen().get(i)));
        }
        return new Recognition(List.copyOf(readings.values()), Choices.inReadingOrder(best.layout(), choices));
    }

    private static List<Guess> guesses(List<Trace> traces, Given given, GarainModel model) {
        List<Guess> guesses = new ArrayList<>();
        for (List<Integer> group :
                Grouping.groups(traces, given, model.rules(), model.decisions().grouping())) {
            Cancellation.check();
            Shape shape = new Shape(group.stream().map(traces::get).toList());
            List<Fusion.Choice> choices = given.label(group)
                    .map(label -> List.of(new Fusion.Choice(label, 0)))
                    .orElseGet(() -> Fusion.LOGISTIC_REGRESSION_OF_SCORES.rank(
                            model.rules().rank(shape), model.decisions()));
            guesses.add(new Guess(group, shape.box(), choices.isEmpty() ? UNKNOWN : choices));
        }
        return guesses;
    }

    private synchronized GarainModel model(Profile profile) {
        if (taught.isEmpty() || !taught.get().profile.equals(profile)) {
            taught = Optional.of(new Taught(profile, models.get().plus(RuleBase.taught(profile))));
        }
        return taught.get().model;
    }
}
