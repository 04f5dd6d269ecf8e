package org.texnib.training.tuning;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Teaching has no weights in the mixture. Scripts that tune them still get the mixture that they expect. */
@Command(name = "samples", hidden = true, description = "Writes the mixture unchanged: teaching needs no tuning.")
public final class TuneSamples implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Ascent ascent;

    @Override
    public Integer call() throws IOException {
        ascent.save(Models.shipped().mixture());
        System.err.println("Teaching has no weights to tune, so the mixture is unchanged.");
        return 0;
    }
}
