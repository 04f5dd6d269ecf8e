package org.texnib.engines.bhuta;

import java.util.ArrayList;
import java.util.List;
import org.texnib.engines.internal.Inks;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.PenPath;

/**
 * Section 2.1 takes its features from Davila, Ludi and Zanibbi and does not list them. These are of the same four
 * kinds: global measures, line crossings, and fuzzy histograms of points and of orientations.
 */
public final class SymbolFeatures {
    private static final int POINTS = 24;
    private static final int GLOBAL = 11;
    private static final int BANDS = 5;
    private static final int LINES_PER_BAND = 3;
    private static final int POINT_GRID = 5;
    private static final int ORIENTATION_GRID = 3;
    private static final int ORIENTATIONS = 4;

    /** A piece of a stroke, in the unit square around the symbol. */
    private record Piece(double x0, double y0, double x1, double y1) {
        double length() {
            return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        }

        Piece transposed() {
            return new Piece(y0, x0, y1, x1);
        }
    }

    private final byte[] features =
            new byte[GLOBAL + 6 * BANDS + POINT_GRID * POINT_GRID + ORIENTATION_GRID * ORIENTATION_GRID * ORIENTATIONS];
    private final List<Piece> pieces = new ArrayList<>();
    private int count;

    private SymbolFeatures() {}

    /** Section 2.2: duplicates removed, smoothed and resampled, but each stroke left in its place. */
    public static List<PenPath> preprocess(Ink ink) {
        return ink.strokes().stream()
                .map(stroke -> Inks.smoothed(stroke, POINTS))
                .toList();
    }

    /** The features of these strokes, which are normalised only now. */
    public static byte[] of(List<PenPath> paths, List<Integer> group) {
        List<PenPath> strokes = group.stream().map(paths::get).toList();
        Box box = strokes.stream().map(PenPath::box).reduce(Box::union).orElseThrow();
        double side = box.side() > 0 ? box.side() : 1;
        SymbolFeatures symbol = new SymbolFeatures();
        for (PenPath path : strokes) {
            for (int i = 1; i < POINTS; i++) {
                symbol.pieces.add(new Piece(
                        0.5 + (path.x()[i - 1] - box.centreX()) / side,
                        0.5 + (path.y()[i - 1] - box.centreY()) / side,
                        0.5 + (path.x()[i] - box.centreX()) / side,
                        0.5 + (path.y()[i] - box.centreY()) / side));
            }
        }
        symbol.add(strokes.size() / 8.0);
        symbol.add(0.5 + (box.width() - box.height()) / (2 * side));
        // Without its size a dot is any shape at all.
        symbol.add(box.side() / (box.side() + 1));
        symbol.addMoments();
        symbol.addCrossings(symbol.pieces);
        symbol.addCrossings(symbol.pieces.stream().map(Piece::transposed).toList());
        symbol.addTurnsAndHistograms();
        return symbol.features;
    }

    private void add(double share) {
        features[count++] = Forest.feature(share);
    }

    private void addMoments() {
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (Piece piece : pieces) {
            x += piece.x1 / pieces.size();
            y += piece.y1 / pieces.size();
            xx += piece.x1 * piece.x1 / pieces.size();
            yy += piece.y1 * piece.y1 / pieces.size();
            xy += piece.x1 * piece.y1 / pieces.size();
        }
        add(x);
        add(y);
        add(5 * (xx - x * x));
        add(5 * (yy - y * y));
        add(0.5 + 5 * (xy - x * y));
    }

    /** For each band of horizontal lines: how often they are crossed, and where first and last. */
    private void addCrossings(List<Piece> ink) {
        for (int band = 0; band < BANDS; band++) {
            double crossings = 0;
            double firsts = 0;
            double lasts = 0;
            for (int line = 0; line < LINES_PER_BAND; line++) {
                double y = (band * LINES_PER_BAND + line + 0.5) / (BANDS * LINES_PER_BAND);
                double first = 1;
                double last = 0;
                for (Piece piece : ink) {
                    if (piece.y0 < y != piece.y1 < y) {
                        double x = piece.x0 + (piece.x1 - piece.x0) * (y - piece.y0) / (piece.y1 - piece.y0);
                        crossings++;
                        first = Math.min(first, x);
                        last = Math.max(last, x);
                    }
                }
                firsts += first;
                lasts += last;
            }
            add(crossings / LINES_PER_BAND / 8);
            add(firsts / LINES_PER_BAND);
            add(lasts / LINES_PER_BAND);
        }
    }

    private void addTurnsAndHistograms() {
        double[] points = new double[POINT_GRID * POINT_GRID];
        double[][] orientations = new double[ORIENTATIONS][ORIENTATION_GRID * ORIENTATION_GRID];
        double length = 0;
        double turning = 0;
        double sharpTurns = 0;
        double previous = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double halfTurns = StrictMath.atan2(piece.y1 - piece.y0, piece.x1 - piece.x0) / Math.PI;
            double turn = i % (POINTS - 1) == 0 ? 0 : 1 - Math.abs(1 - Math.abs(halfTurns - previous));
            previous = halfTurns;
            turning += turn;
            sharpTurns += turn > 0.35 ? 1 : 0;
            length += piece.length();
            double bin = (halfTurns + 1) * ORIENTATIONS;
            double upper = bin - Math.floor(bin);
            spread(points, POINT_GRID, piece, 1.0 / pieces.size());
            spread(orientations[(int) bin % ORIENTATIONS], ORIENTATION_GRID, piece, (1 - upper) * piece.length());
            spread(orientations[((int) bin + 1) % ORIENTATIONS], ORIENTATION_GRID, piece, upper * piece.length());
        }
        add(length / 8);
        add(turning / 12);
        add(sharpTurns / 16);
        for (double share : points) {
            add(Math.sqrt(share));
        }
        for (double[] cells : orientations) {
            for (double cell : cells) {
                add(length > 0 ? Math.sqrt(cell / length) : 0);
            }
        }
    }

    /** Shares the weight among the four corners of the grid's cell in which the piece lies. */
    private static void spread(double[] corners, int grid, Piece piece, double weight) {
        double x = Math.max(0, Math.min(1, (piece.x0 + piece.x1) / 2)) * (grid - 1);
        double y = Math.max(0, Math.min(1, (piece.y0 + piece.y1) / 2)) * (grid - 1);
        int column = Math.min((int) x, grid - 2);
        int row = Math.min((int) y, grid - 2);
        double right = x - column;
        double down = y - row;
        corners[row * grid + column] += weight * (1 - right) * (1 - down);
        corners[row * grid + column + 1] += weight * right * (1 - down);
        corners[(row + 1) * grid + column] += weight * (1 - right) * down;
        corners[(row + 1) * grid + column + 1] += weight * right * down;
    }
}
