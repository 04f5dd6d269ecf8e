package org.texnib.recognition.internal.decoder;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.structure.Pairs;
import org.texnib.recognition.internal.words.LetterScores;
import org.texnib.recognition.internal.words.Letters;

/**
 * Reads two letters or digits that share a stroke. The stroke is cut in many places and the halves are classified; the
 * word network, which knows how hands join letters but no Greek, has its say too.
 */
final class JoinedScorer {
    private static final int POINTS = 32;
    private static final int SHORTEST = 5;
    private static final int STRIDE = 2;

    /** So many points may belong to neither half, since the pen only travels. */
    private static final int[] LEAPS = {0, 3, 6};

    private static final int EACH_HALF = 4;
    private static final int PAIRS = 7;

    /** The classifier holds all symbols equally common, and few people join these. */
    private static final double UNUSUAL = 1.5;

    private static final List<Symbol> JOINABLE = Symbols.standard().all().stream()
            .filter(symbol -> symbol.latex()
                    .matches("[a-zA-Z0-9]|.(alpha|beta|gamma|delta|theta|lambda|mu|pi|rho|sigma|omega|ell)"))
            .toList();

    /** The word network's share in naming a pair. More gains little on Latin letters, and would cost the Greek ones. */
    private static final double SPELLING = 0.3;

    /** The word network cannot speak against a pair by more than this log probability. */
    private static final double WORST = -10;

    private JoinedScorer() {}

    /** The best first. */
    static List<Candidate> candidates(Ink ink, SymbolClassifier classifier, LetterScores letters) {
        Map<String, Double> scores = byHalves(ink, classifier);
        if (scores.isEmpty()) {
            return List.of();
        }
        // Whether the ink is a pair at all is for the halves to say: the word network finds letters in any scribble.
        double level = Collections.max(scores.values());
        scores.replaceAll((pair, halves) -> (1 - SPELLING) * halves + SPELLING * spelling(pair, letters));
        double shift = level - Collections.max(scores.values());
        return scores.entrySet().stream()
                .map(pair -> new Candidate(pair.getKey(), Role.ORDINARY, pair.getValue() + shift))
                .sorted(Candidate.BEST_FIRST)
                .limit(PAIRS)
                .toList();
    }

    private static double spelling(String pair, LetterScores letters) {
        String text =
                pair.replaceAll("\\\\[a-z]+", String.valueOf(Letters.OTHER)).replace(" ", "");
        return Math.max(WORST, letters.logProb(text));
    }

    private static Map<String, Double> byHalves(Ink ink, SymbolClassifier classifier) {
        Map<String, Double> scores = new TreeMap<>();
        for (Stroke stroke : ink.strokes()) {
            if (stroke.box().width() > ink.box().width() / 3) {
                PenPath path = PenPath.of(stroke, POINTS);
                List<Point> points = IntStream.range(0, POINTS)
                        .mapToObj(i -> new Point(path.x()[i], path.y()[i]))
                        .toList();
                List<Stroke> others =
                        ink.strokes().stream().filter(other -> other != stroke).toList();
                for (int leap : LEAPS) {
                    for (int cut = SHORTEST; cut + leap <= POINTS - SHORTEST; cut += STRIDE) {
                        score(
                                new Stroke(points.subList(0, cut + 1)),
                                new Stroke(points.subList(cut + leap, POINTS)),
                                others,
                                classifier,
                                scores);
                    }
                }
            }
        }
        return scores;
    }

    private static void score(
            Stroke head, Stroke tail, List<Stroke> others, SymbolClassifier classifier, Map<String, Double> scores) {
        double border = (head.box().right() + tail.box().left()) / 2;
        Ink left = new Ink(Stream.concat(others.stream().filter(s -> s.box().centreX() < border), Stream.of(head))
                .toList());
        Ink right = new Ink(Stream.concat(
                        Stream.of(tail), others.stream().filter(s -> s.box().centreX() >= border))
                .toList());
        Box one = left.box();
        Box two = right.box();
        boolean sideBySide = one.right() < two.centreX() && one.centreX() < two.left();
        if (sideBySide && Math.min(one.height(), two.height()) > 0.3 * Math.max(one.height(), two.height())) {
            List<Candidate> seconds = best(classifier.look(right), two.height() / one.height());
            for (Candidate first : best(classifier.look(left), one.height() / two.height())) {
                seconds.forEach(second -> scores.merge(
                        Pairs.of(first.symbol(), second.symbol()), first.logProb() + second.logProb(), Math::max));
            }
        }
    }

    /** Much taller than its neighbour, a half is no small letter; much shorter, it is nothing else. */
    private static List<Candidate> best(Appearance half, double relativeHeight) {
        double tallness = 3 * Math.log(relativeHeight);
        return JOINABLE.stream()
                .map(symbol -> new Candidate(
                        symbol.latex(),
                        symbol.role(),
                        half.logProb(symbol.shape())
                                - Math.max(0, symbol.kind() == Kind.SMALL ? tallness : -tallness)
                                - (symbol.latex().matches("[a-z0-9]") ? 0 : UNUSUAL)))
                .sorted(Candidate.BEST_FIRST)
                .limit(EACH_HALF)
                .toList();
    }
}
