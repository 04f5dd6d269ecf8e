package org.texnib.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texnib.engines.Engines;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.internal.resources.ModelFiles;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks and lists the values of {@code --engine}. */
final class EngineName implements ITypeConverter<String>, Iterable<String> {
    /** TeXnib's own recogniser. */
    static final String DEFAULT = "default";

    private static final List<String> ALL =
            Stream.concat(Stream.of(DEFAULT), Engines.names().stream()).toList();

    /** The default is loaded only if it is the one that is named. */
    static Supplier<Recognizer> recognizer(String name, ReadingOptions options, Supplier<Recognizer> standard)
            throws IOException {
        if (DEFAULT.equals(name)) {
            return options.recognizer(standard);
        }
        if (options.hasModels()) {
            throw new IllegalArgumentException("--models is for the default engine; for " + name
                    + ", name the folder in JAVA_OPTS=-D" + ModelFiles.PROPERTY + "=DIR");
        }
        Recognizer engine = Engines.named(name);
        return () -> engine;
    }

    @Override
    public String convert(String value) {
        String name = value.toLowerCase(Locale.ROOT);
        if (!ALL.contains(name)) {
            throw new TypeConversionException("'" + value + "' is not one of " + String.join(", ", ALL));
        }
        return name;
    }

    @Override
    public Iterator<String> iterator() {
        return ALL.iterator();
    }
}
