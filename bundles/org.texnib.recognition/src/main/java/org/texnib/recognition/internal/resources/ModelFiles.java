package org.texnib.recognition.internal.resources;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texnib.latex.internal.text.Encodings;
import org.texnib.recognition.internal.inkfiles.FileBytes;

/** Where the models come from: a folder, and for each file that it lacks, the bundle. */
public final class ModelFiles {
    /** The system property that names a folder for {@link #standard}. */
    public static final String PROPERTY = "texnib.models";

    private final Optional<Path> folder;

    private ModelFiles(Optional<Path> folder) {
        this.folder = folder;
    }

    /** The shipped files, unless {@link #PROPERTY} is set. */
    public static ModelFiles standard() {
        Optional<Path> folder =
                Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of);
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            throw new UncheckedIOException(new IOException(folder.get() + ": no such folder, in -D" + PROPERTY));
        }
        return new ModelFiles(folder);
    }

    /** Refuses a folder with no model at all, since the shipped ones would then answer in its name. */
    public static ModelFiles in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + ": no such folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.noneMatch(file -> ShippedData.has(file.getFileName().toString()))) {
                throw new IOException(folder + ": there is no model in it, such as strokes.weights");
            }
        }
        return new ModelFiles(Optional.of(folder));
    }

    /**
     * The model in this file.
     *
     * @throws UncheckedIOException with the file's name, if it is in the folder and cannot be read or parsed
     */
    public <M> M read(String name, Function<byte[], M> parser) {
        return find(name, parser).orElseGet(() -> parser.apply(ShippedData.bytes(name)));
    }

    /** The same, but none if the folder lacks the file. */
    public <M> Optional<M> find(String name, Function<byte[], M> parser) {
        Optional<Path> file = folder.map(present -> present.resolve(name)).filter(Files::exists);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(parser.apply(FileBytes.read(file.get())));
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file.get() + ": " + FileBytes.reason(e), e));
        } catch (RuntimeException e) {
            String reason = e instanceof IllegalArgumentException ? e.getMessage() : "it is damaged";
            throw new UncheckedIOException(new IOException(file.get() + ": " + reason, e));
        }
    }

    /** The same for a file that people edit, in any usual encoding. */
    public <M> M readText(String name, Function<String, M> parser) {
        return read(name, bytes -> parser.apply(Encodings.decode(bytes)));
    }
}
