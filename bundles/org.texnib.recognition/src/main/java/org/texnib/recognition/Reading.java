package org.texnib.recognition;

import org.texnib.recognition.layout.Layout;

/**
 * One way to read the ink.
 *
 * @param logProb its natural log score, comparable only with readings of the same recognition
 */
public record Reading(Layout layout, double logProb) {}
