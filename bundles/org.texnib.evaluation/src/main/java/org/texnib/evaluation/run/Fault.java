package org.texnib.evaluation.run;

import java.util.List;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.layout.Relation;

/** Something wrong that a writer sees in a reading. */
sealed interface Fault {
    /** What the writer would tap or circle; ascending. */
    List<Integer> strokes();

    /** These strokes are this symbol or word. */
    record Misread(List<Integer> strokes, String symbol) implements Fault {}

    /** These strokes mean nothing. */
    record Stray(List<Integer> strokes) implements Fault {}

    /** This stroke runs from one symbol into another here. */
    record Joined(List<Integer> strokes, Point place) implements Fault {}

    /** These symbols, and no others, are under the accent or bar. */
    record Miscovered(List<Integer> strokes) implements Fault {}

    /** This symbol belongs in that place. */
    record Misplaced(List<Integer> strokes, Relation relation) implements Fault {}
}
