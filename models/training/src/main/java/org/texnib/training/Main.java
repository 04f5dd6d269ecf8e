package org.texnib.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.training.alvaro.TrainAlvaro;
import org.texnib.training.benchmark.MeasureSpeed;
import org.texnib.training.bhuta.TrainBhuta;
import org.texnib.training.classifier.TrainSymbols;
import org.texnib.training.garain.MeasureGarain;
import org.texnib.training.garain.TrainGarain;
import org.texnib.training.language.TrainGrammar;
import org.texnib.training.language.TrainLanguage;
import org.texnib.training.language.TrainNeural;
import org.texnib.training.lines.MeasurePages;
import org.texnib.training.lines.TrainLines;
import org.texnib.training.network.Blend;
import org.texnib.training.network.TrainStrokes;
import org.texnib.training.pipeline.StageProcess;
import org.texnib.training.pipeline.TrainAll;
import org.texnib.training.placement.TrainPlacement;
import org.texnib.training.synthesis.DrawSheet;
import org.texnib.training.synthesis.MeasureWritable;
import org.texnib.training.teaching.MeasureLearning;
import org.texnib.training.teaching.MeasureTeaching;
import org.texnib.training.tuning.MeasureParts;
import org.texnib.training.tuning.MeasureSynthetic;
import org.texnib.training.tuning.TuneDocument;
import org.texnib.training.tuning.TuneMixture;
import org.texnib.training.tuning.TuneSamples;
import org.texnib.training.words.CompileWordList;
import org.texnib.training.words.MeasureWords;
import org.texnib.training.words.TrainWords;
import org.texnib.training.zhang.MeasureCoverage;
import org.texnib.training.zhang.TrainZhang;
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
            TrainAll.class,
            TrainStrokes.class,
            Blend.class,
            TrainSymbols.class,
            TrainWords.class,
            CompileWordList.class,
            MeasureWords.class,
            MeasureWritable.class,
            TrainPlacement.class,
            TrainLines.class,
            MeasurePages.class,
            MeasureTeaching.class,
            MeasureLearning.class,
            TrainLanguage.class,
            TrainNeural.class,
            TrainGrammar.class,
            TuneMixture.class,
            TuneDocument.class,
            TuneSamples.class,
            MeasureParts.class,
            MeasureSynthetic.class,
            MeasureSpeed.class,
            TrainAlvaro.class,
            TrainZhang.class,
            MeasureCoverage.class,
            TrainGarain.class,
            MeasureGarain.class,
            TrainBhuta.class,
            DrawSheet.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        StageProcess.endWithParent();
        System.exit(commandLine().execute(arguments));
    }

    /** Bad input gets one line. Any other failure is a fault of the trainer, and keeps its stack trace. */
    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExecutionExceptionHandler((thrown, command, parsed) -> {
            Exception failure = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
            if (!(failure instanceof IOException || failure instanceof IllegalArgumentException)) {
                throw failure;
            }
            String cause = failure instanceof FileSystemException refusal
                    ? refusal.getFile() + ": " + FileBytes.reason(refusal)
                    : failure.getMessage();
            command.getErr().println("texnib train: " + cause);
            return CommandLine.ExitCode.SOFTWARE;
        });
    }
}
