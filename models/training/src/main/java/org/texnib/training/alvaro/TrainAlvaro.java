package org.texnib.training.alvaro;

import picocli.CommandLine.Command;

/** {@code ./texnib train alvaro}. Its subcommands are listed in the order in which they need each other's files. */
@Command(
        name = "alvaro",
        description = "Trains and measures the alvaro engine.",
        subcommands = {TrainNetwork.class, EstimateModels.class, TuneParameters.class, Ablate.class})
public final class TrainAlvaro {}
