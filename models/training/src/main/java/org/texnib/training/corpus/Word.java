package org.texnib.training.corpus;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/** One handwritten word. A writer's median word is 64 high, so the words of one writer keep their sizes. */
public final class Word {
    private final String label;
    private final String writer;

    /** Each stroke as x0, y0, x1, y1 and so on. As points, the corpus would fill half a gigabyte. */
    private final List<float[]> strokes;

    public Word(String label, String writer, List<float[]> strokes) {
        this.label = label;
        this.writer = writer;
        this.strokes = List.copyOf(strokes);
    }

    public String label() {
        return label;
    }

    public String writer() {
        return writer;
    }

    /** Made anew at each call. */
    public Ink ink() {
        List<Stroke> made = new ArrayList<>();
        for (float[] stroke : strokes) {
            double[] coordinates = new double[stroke.length];
            for (int i = 0; i < stroke.length; i++) {
                coordinates[i] = stroke[i];
            }
            made.add(Stroke.of(coordinates));
        }
        return new Ink(made);
    }
}
