package org.texnib.training;

import org.texnib.training.classifier.TrainSymbols;
import org.texnib.training.language.TrainGrammar;
import org.texnib.training.language.TrainLanguage;
import org.texnib.training.network.TrainStrokes;
import org.texnib.training.synthesis.DrawSheet;
import org.texnib.training.tuning.TuneMixture;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** {@code ./texnib train}. */
@Command(
        name = "texnib train",
        description = "Trains and measures the models.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            TrainStrokes.class,
            TrainSymbols.class,
            TrainLanguage.class,
            TrainGrammar.class,
            TuneMixture.class,
            DrawSheet.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }
}
