package org.texnib.engines.zhang;

import java.util.List;

/**
 * The strokes of one symbol.
 *
 * @param strokes ascending
 */
record Segment(List<Integer> strokes, Guess guess) {}
