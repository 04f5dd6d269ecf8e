package org.texnib.recognition.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.internal.service.RecognizerProvider;

/** Provides the {@link StandardRecognizer}. */
public final class StandardProvider implements RecognizerProvider {
    @Override
    public <R> R standard(Class<R> type) {
        return type.cast(StandardRecognizer.shared());
    }

    @Override
    public <R> R load(Class<R> type, Path folder) throws IOException {
        try {
            return type.cast(StandardRecognizer.load(ModelFiles.in(folder)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
