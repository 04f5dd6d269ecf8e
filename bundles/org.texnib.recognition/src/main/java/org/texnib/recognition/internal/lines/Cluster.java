package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.ink.Box;

/** Strokes that are taken to lie in one line. */
public final class Cluster {
    private final List<Mark> marks;
    private final Box[] boxes;
    private final Box box;

    /** The marks are in the order of writing, and there is at least one. */
    Cluster(List<Mark> marks) {
        this.marks = marks;
        boxes = new Box[marks.size()];
        Box all = marks.get(0).box();
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = marks.get(i).box();
            all = all.union(boxes[i]);
        }
        box = all;
    }

    /** Ascending. */
    public List<Integer> strokes() {
        return marks.stream().map(Mark::index).toList();
    }

    Cluster with(Cluster other) {
        List<Mark> both = new ArrayList<>(marks);
        both.addAll(other.marks);
        both.sort(Comparator.comparingInt(Mark::index));
        return new Cluster(both);
    }

    List<Mark> marks() {
        return marks;
    }

    Box[] boxes() {
        return boxes;
    }

    Box box() {
        return box;
    }

    int size() {
        return boxes.length;
    }

    int first() {
        return marks.get(0).index();
    }

    int last() {
        return marks.get(boxes.length - 1).index();
    }
}
