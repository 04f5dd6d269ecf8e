package org.texnib.ui.internal.store;

import java.time.Instant;
import org.texnib.editing.internal.draft.Draft;

/**
 * A formula that was inserted.
 *
 * @param latex as it went into the document, without delimiters
 * @param plainLatex the same without the author's macros
 */
public record PastFormula(Instant time, String document, String latex, String plainLatex, Draft draft) {}
