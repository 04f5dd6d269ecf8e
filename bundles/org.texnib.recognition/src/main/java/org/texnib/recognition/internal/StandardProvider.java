package org.texnib.recognition.internal;

import org.texnib.recognition.internal.service.RecognizerProvider;

/** Provides the {@link StandardRecognizer}. */
public final class StandardProvider implements RecognizerProvider {
    @Override
    public <R> R standard(Class<R> type) {
        return type.cast(StandardRecognizer.shared());
    }
}
