package org.texnib.recognition.internal.parser;

/**
 * How much of the search one pass keeps. Together the limits bound its work by a count.
 *
 * @param regret how far, in log probability, an entry may lie below the best that the scores could allow
 * @param links parents tried for a hypothesis
 * @param perCell entries kept with the same strokes, nonterminal and first symbol: the number of rival parses
 * @param perSize entries kept with the same number of strokes; a small multiple of it bounds what they may propose
 */
public record Beam(double regret, int links, int perCell, int perSize) {}
