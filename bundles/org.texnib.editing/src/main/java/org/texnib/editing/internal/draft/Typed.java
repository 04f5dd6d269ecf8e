package org.texnib.editing.internal.draft;

import java.util.Optional;

/**
 * LaTeX that the user typed over a reading.
 *
 * @param over the reading's own LaTeX when the typing ended, so that the same changes can be made to later readings;
 *     none as long as nothing else has been done since
 */
public record Typed(String latex, Optional<String> over) {}
