package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.ink.Box;

/** Strokes that are taken to lie in one line. */
public final class Cluster {
    private final List<Mark> marks;
    private final Box[] boxes;
    private final Box box;
    private final long fingerprint;

    /** The marks are in the order of writing, and there is at least one. */
    Cluster(List<Mark> marks) {
        this(
                marks,
                marks.stream().map(Mark::box).reduce(Box::union).orElseThrow(),
                marks.stream().mapToLong(Mark::fingerprint).sum());
    }

    private Cluster(List<Mark> marks, Box box, long fingerprint) {
        this.marks = marks;
        this.box = box;
        this.fingerprint = fingerprint;
        boxes = new Box[marks.size()];
        Arrays.setAll(boxes, i -> marks.get(i).box());
    }

    /** Ascending. */
    public List<Integer> strokes() {
        return marks.stream().map(Mark::index).toList();
    }

    Cluster with(Cluster other) {
        List<Mark> both = new ArrayList<>(marks);
        both.addAll(other.marks);
        both.sort(Comparator.comparingInt(Mark::index));
        return new Cluster(both, box.union(other.box), fingerprint + other.fingerprint);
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

    /** Equal for clusters of equal marks, and otherwise only by a chance of one in 2^64. */
    long fingerprint() {
        return fingerprint;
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
