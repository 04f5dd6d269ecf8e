package org.texnib.engines.garain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to write a symbol: a sequence of strokes, each with its HMM and its place.
 *
 * @param logShare of the symbol's samples with as many strokes, the share that is written this way
 * @param places {@link Shape#MEASURES} for each stroke
 */
record Definition(float logShare, List<Hmm> strokes, List<Normal> places) {
    private static final int MOST_WAYS = 8;
    private static final double PLACE_DEVIATION = 0.13;

    /** Divides samples of as many strokes into ways of writing, more of them the more samples there are. */
    static List<Definition> of(List<Shape> samples) {
        int ways = Math.min(MOST_WAYS, (int) Math.ceil(Math.sqrt(samples.size()) / 3.5));
        return Medoids.clusters(samples, ways).stream()
                .map(cluster -> of(cluster, samples.size()))
                .toList();
    }

    private static Definition of(List<Shape> cluster, int ofAll) {
        List<Hmm> strokes = new ArrayList<>();
        List<Normal> places = new ArrayList<>();
        for (int index = 0; index < cluster.get(0).strokes(); index++) {
            int stroke = index;
            strokes.add(HmmEstimate.of(cluster.stream()
                    .map(shape -> shape.trace(stroke).segments())
                    .toList()));
            IntStream.range(0, Shape.MEASURES)
                    .mapToObj(measure -> cluster.stream()
                            .mapToDouble(shape -> shape.measure(stroke, measure))
                            .toArray())
                    .forEach(values -> places.add(Normal.fit(values, PLACE_DEVIATION)));
        }
        return new Definition((float) StrictMath.log((double) cluster.size() / ofAll), strokes, places);
    }

    /** For a shape of as many strokes. */
    double logProb(Shape shape) {
        double sum = logShare;
        for (int stroke = 0; stroke < strokes.size(); stroke++) {
            sum += strokes.get(stroke).logProb(shape.trace(stroke).segments());
            for (int measure = 0; measure < Shape.MEASURES; measure++) {
                sum += places.get(stroke * Shape.MEASURES + measure).logDensity(shape.measure(stroke, measure));
            }
        }
        return sum;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeFloat(logShare);
        for (Hmm stroke : strokes) {
            out.write(stroke.bytes());
        }
        for (Normal place : places) {
            place.write(out);
        }
    }

    static Definition read(DataInputStream in, int count) throws IOException {
        Definition definition = new Definition(in.readFloat(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < count; i++) {
            definition.strokes.add(new Hmm(in.readNBytes(Hmm.BYTES)));
        }
        for (int i = 0; i < count * Shape.MEASURES; i++) {
            definition.places.add(Normal.read(in));
        }
        return definition;
    }
}
