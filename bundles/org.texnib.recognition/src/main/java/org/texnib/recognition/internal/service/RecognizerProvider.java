package org.texnib.recognition.internal.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** Makes recognisers. The caller names their type, so that this package depends on no other. */
public interface RecognizerProvider {
    /** The provider that this bundle declares under {@code META-INF/services}. */
    static RecognizerProvider get() {
        return ServiceLoader.load(RecognizerProvider.class, RecognizerProvider.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "This build of TeXnib lacks its file META-INF/services/" + RecognizerProvider.class.getName()));
    }

    /** The one recogniser with the shipped models. */
    <R> R standard(Class<R> type);

    /** A new recogniser with the models of this folder. */
    <R> R load(Class<R> type, Path folder) throws IOException;
}
