package org.texnib.ui.internal.typeset;

import java.util.Optional;

/** Sets LaTeX as a picture. It is slow at first and not thread-safe, so one background thread uses it. */
public interface Typesetter extends AutoCloseable {
    /** The picture, or none if the LaTeX cannot be set. */
    Optional<Picture> typeset(String latex);

    @Override
    default void close() {}
}
