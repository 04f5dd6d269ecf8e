package org.texnib.training.glyphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.internal.words.Letters;
import org.texnib.recognition.internal.words.WordFeatures;
import org.texnib.recognition.internal.words.WordNetwork;
import org.texnib.training.corpus.Word;

/**
 * Cuts real words into letters, which are quicker than those that people write one to a box. The word network says
 * roughly where each letter is, and the cut goes where the least ink is crossed.
 */
final class LetterCutter {
    /** Points of a stroke are this far apart before it is cut, in the units of {@link Word}. */
    private static final double STEP = 1.5;

    private static final int TRIAL_CUTS = 24;

    /** A stroke with this share of its points in one letter is not cut: a t's bar may reach over its neighbours. */
    private static final double WHOLE = 0.8;

    /** What is left of a ligature is dropped if it has fewer points. */
    private static final int FEWEST_POINTS = 5;

    private final WordNetwork network =
            ModelFiles.standard().read("words.weights", bytes -> new WordNetwork(Weights.parse(bytes)));

    /** One letter or two joined ones, and whether the pen came to it from the letter before without lifting. */
    record Piece(String letters, Ink ink, boolean joined) {}

    /** Those that come apart cleanly. There are none if the network does not read the word as it is labelled. */
    List<Piece> pieces(Word word) {
        List<Stroke> strokes =
                word.ink().strokes().stream().map(LetterCutter::even).toList();
        double slant = slant(strokes);
        ToDoubleFunction<Point> across = point -> point.x() - slant * point.y();
        double[] anchors = anchors(word).stream().mapToDouble(across).toArray();
        if (anchors.length == 0 || IntStream.range(1, anchors.length).anyMatch(i -> anchors[i] <= anchors[i - 1])) {
            return List.of();
        }
        List<double[]> paths = strokes.stream()
                .map(stroke -> stroke.points().stream().mapToDouble(across).toArray())
                .toList();
        double[] borders = new double[anchors.length - 1];
        Arrays.setAll(borders, i -> border(paths, anchors[i], anchors[i + 1]));
        return apart(
                word.label(),
                strokes,
                paths.stream().map(path -> owners(path, borders)).toList());
    }

    /** Where the network names each letter. */
    private List<Point> anchors(Word word) {
        List<Stroke> strokes = word.ink().strokes();
        float[][] frames = network.probabilities(WordFeatures.of(strokes));
        List<Point> middles = WordFeatures.middles(strokes);
        StringBuilder read = new StringBuilder();
        List<Point> anchors = new ArrayList<>();
        int before = Letters.BLANK;
        for (int f = 0; f < frames.length; f++) {
            int best = 0;
            for (int c = 1; c < frames[f].length; c++) {
                best = frames[f][c] > frames[f][best] ? c : best;
            }
            if (best != before && best != Letters.BLANK) {
                read.append(Letters.ALL.charAt(best));
                anchors.add(middles.get(f));
            }
            before = best;
        }
        return word.label().contentEquals(read) ? anchors : List.of();
    }

    private static Stroke even(Stroke stroke) {
        PenPath path = PenPath.of(stroke, 2 + (int) (PenPath.lengthOf(stroke) / STEP));
        return new Stroke(IntStream.range(0, path.x().length)
                .mapToObj(i -> new Point(path.x()[i], path.y()[i]))
                .toList());
    }

    /** How far the steep downstrokes move to the right for each step down. */
    private static double slant(List<Stroke> strokes) {
        double right = 0;
        double down = STEP;
        for (Stroke stroke : strokes) {
            for (int i = 1; i < stroke.points().size(); i++) {
                double dx =
                        stroke.points().get(i).x() - stroke.points().get(i - 1).x();
                double dy =
                        stroke.points().get(i).y() - stroke.points().get(i - 1).y();
                if (dy > Math.abs(dx)) {
                    right += dx;
                    down += dy;
                }
            }
        }
        return right / down;
    }

    /** The place between two anchors with the least ink near it, and of those the nearest to the middle. */
    private static double border(List<double[]> paths, double left, double right) {
        double best = left;
        double least = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial <= TRIAL_CUTS; trial++) {
            double share = (double) trial / TRIAL_CUTS;
            double at = left + share * (right - left);
            double cost = 4 * Math.abs(share - 0.5);
            for (double[] path : paths) {
                for (double place : path) {
                    cost += Math.abs(place - at) < STEP ? 1 : 0;
                }
            }
            if (cost < least) {
                least = cost;
                best = at;
            }
        }
        return best;
    }

    private static List<Piece> apart(String label, List<Stroke> strokes, List<int[]> owners) {
        List<Piece> pieces = new ArrayList<>();
        Optional<Piece> before = Optional.empty();
        for (int k = 0; k < label.length(); k++) {
            Optional<Piece> letter = piece(label, k, k + 1, strokes, owners);
            letter.ifPresent(pieces::add);
            if (before.isPresent() && letter.filter(Piece::joined).isPresent()) {
                piece(label, k - 1, k + 1, strokes, owners).ifPresent(pieces::add);
            }
            before = letter;
        }
        return pieces;
    }

    /** Nothing if a stroke leaves these letters and comes back. */
    private static Optional<Piece> piece(String label, int from, int to, List<Stroke> strokes, List<int[]> owners) {
        List<Stroke> own = new ArrayList<>();
        boolean joined = false;
        for (int s = 0; s < strokes.size(); s++) {
            int[] letters = owners.get(s);
            int[] mine = IntStream.range(0, letters.length)
                    .filter(i -> letters[i] >= from && letters[i] < to)
                    .toArray();
            if (mine.length >= Math.min(FEWEST_POINTS, letters.length)) {
                int end = mine[mine.length - 1] + 1;
                if (end - mine[0] != mine.length) {
                    return Optional.empty();
                }
                joined |= mine[0] >= FEWEST_POINTS;
                own.add(new Stroke(strokes.get(s).points().subList(mine[0], end)));
            }
        }
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(new Piece(label.substring(from, to), new Ink(own), joined));
    }

    private static int[] owners(double[] path, double[] borders) {
        int[] counts = new int[borders.length + 1];
        int[] owners = new int[path.length];
        for (int i = 0; i < path.length; i++) {
            int found = Arrays.binarySearch(borders, path[i]);
            owners[i] = found < 0 ? -found - 1 : found;
            counts[owners[i]]++;
        }
        for (int k = 0; k < counts.length; k++) {
            if (counts[k] >= WHOLE * path.length) {
                Arrays.fill(owners, k);
            }
        }
        return owners;
    }
}
