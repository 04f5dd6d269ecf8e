package org.texnib.latex.internal.writer;

import java.util.List;
import org.texnib.recognition.layout.Layout;

/** Wraps what is written for a term, given the nodes that the term itself draws. */
@FunctionalInterface
public interface Marker {
    String mark(List<Layout> symbols, String latex);
}
