package org.texnib.recognition.internal.inkfiles;

/** A point of a trace. */
record Position(double x, double y) {}
