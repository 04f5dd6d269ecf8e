package org.texnib.latex.internal.writer;

import java.util.List;
import org.texnib.recognition.layout.Layout;

/**
 * How a macro's pattern fits.
 *
 * @param own the nodes that the macro would print or give their font
 */
record Match(List<List<Term>> arguments, List<Layout> own) {}
