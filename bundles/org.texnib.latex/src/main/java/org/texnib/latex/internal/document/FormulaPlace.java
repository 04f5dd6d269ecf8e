package org.texnib.latex.internal.document;

import org.texnib.latex.internal.source.Span;

/**
 * Where a formula stands in a text.
 *
 * @param whole with its delimiters
 */
public record FormulaPlace(Span whole, Span content, boolean display) {}
