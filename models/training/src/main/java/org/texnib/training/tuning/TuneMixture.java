package org.texnib.training.tuning;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tunes the weights between the models. */
@Command(name = "mixture", description = "Tunes the weights between the models on the validation split.")
public final class TuneMixture implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Ascent ascent;

    @Override
    public Integer call() throws IOException {
        Models models = Models.shipped();
        Dice dice = new Dice(options.seed());
        Map<String, List<Trial>> kinds = new LinkedHashMap<>();
        HeldBackInk.load(options.data(), dice)
                .forEach((kind, samples) -> kinds.put(kind, Trial.ofAll(ascent.some(samples).stream(), models)));
        List<Trial> all = kinds.values().stream().flatMap(List::stream).toList();
        ascent.tune(Group.RECOGNITION, all, models, dice, tuned -> report(kinds, tuned));
        return 0;
    }

    private static void report(Map<String, List<Trial>> kinds, Models models) {
        System.out.println(kinds.entrySet().stream()
                .map(kind -> kind.getKey() + ": " + Score.of(kind.getValue(), models))
                .collect(Collectors.joining("; ")));
    }
}
