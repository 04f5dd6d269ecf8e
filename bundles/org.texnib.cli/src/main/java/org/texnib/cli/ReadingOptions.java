package org.texnib.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** What {@code recognize} and {@code evaluate} both take. */
final class ReadingOptions {
    private static final int MOST_THREADS = 256;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Count.class,
            description = "Files to work on at once (default: one for each processor). The answers do not change.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--profile", paramLabel = "DIR", description = "Read with what 'texnib teach' stored there.")
    private Optional<Path> profile = Optional.empty();

    @Option(
            names = "--context",
            paramLabel = "FILE.tex",
            description = "Favour the notation of this paper, and write with its macros.")
    private Optional<Path> context = Optional.empty();

    @Option(names = "--models", paramLabel = "DIR", description = "Read with the models that were trained into DIR.")
    private Optional<Path> models = Optional.empty();

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "InkML or SCG ink files, folders and zips.")
    private List<Path> paths = List.of();

    List<Path> paths() {
        return paths;
    }

    /** TeXnib's own recogniser. A folder is loaded at once, so that a fault in it is reported once. */
    Supplier<Recognizer> recognizer(Supplier<Recognizer> standard) throws IOException {
        if (models.isEmpty()) {
            return standard;
        }
        Recognizer loaded = Recognizer.load(models.get());
        return () -> loaded;
    }

    boolean hasModels() {
        return models.isPresent();
    }

    int threads() {
        return Math.min(threads, MOST_THREADS);
    }

    Optional<Paper> paper() throws IOException {
        try {
            return context.isEmpty() ? Optional.empty() : Optional.of(Paper.read(context.get()));
        } catch (IOException e) {
            String file = context.get().toString();
            String reason = FileBytes.reason(e);
            throw reason.contains(file) ? e : new InkException(file, reason);
        }
    }

    Hints hints(Optional<Paper> paper, Console console) throws IOException {
        Hints hand = Hints.NONE.withProfile(profile.isEmpty() ? Profile.empty() : load(profile.get(), console));
        return paper.map(hand::withPaper).orElse(hand);
    }

    private static Profile load(Path folder, Console console) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + ": no such folder; 'texnib teach --profile' makes a profile");
        }
        if (!Files.exists(folder.resolve(ProfileStore.FILE_NAME))) {
            console.warn(folder + ": nothing has been taught there yet");
        }
        return new ProfileStore(folder, console::fail).load();
    }

    /** A whole number from 1. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String value) {
            if (!value.matches("0*[1-9][0-9]{0,8}")) {
                throw new TypeConversionException("'" + value + "' is not a whole number from 1");
            }
            return Integer.valueOf(value);
        }
    }
}
