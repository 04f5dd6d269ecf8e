package org.texnib.recognition.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.internal.network.Vectors;

/** The prefix beam search of connectionist temporal classification, under a {@link WordPrior}. */
final class PrefixSearch {
    private static final int BEAM = 24;

    /** A letter that is less likely than this in a frame starts nothing there. */
    private static final float FAINT = 2e-5f;

    /** How far below the best a prefix is still followed. */
    private static final double MARGIN = 16;

    private final WordPrior prior;

    private final class Node {
        private final WordPrior.Prefix prefix;
        private final int last;
        private final double priorLogProb;
        private Node[] children = {};

        // The probabilities of the paths so far that end in a blank and in the last letter; and of those after this
        // frame.
        private double blank;
        private double letter;
        private double nextBlank;
        private double nextLetter;
        private double score;
        private int frame = -1;

        Node(WordPrior.Prefix prefix, int last) {
            this.prefix = prefix;
            this.last = last;
            priorLogProb = prior.logProb(prefix);
        }

        Node child(int next) {
            children = children.length > 0 ? children : new Node[Letters.ALL.length()];
            if (children[next] == null) {
                children[next] = new Node(prior.after(prefix, Letters.ALL.charAt(next)), next);
            }
            return children[next];
        }

        Node reached(int now, List<Node> all) {
            if (frame != now) {
                frame = now;
                nextBlank = 0;
                nextLetter = 0;
                all.add(this);
            }
            return this;
        }
    }

    PrefixSearch(WordPrior prior) {
        this.prior = prior;
    }

    /** The best first. There may be none, if the ink is nothing like a word. */
    List<Spelling> spellings(LetterScores scores) {
        Node root = new Node(prior.start(), Letters.BLANK);
        root.blank = 1;
        List<Node> beam = List.of(root);
        for (int t = 0; t < scores.frames().length; t++) {
            beam = best(advanced(beam, scores.frames()[t], t));
        }
        return beam.stream()
                .map(node -> node.prefix)
                .filter(prefix -> Letters.isWord(prefix.text()))
                .map(prefix -> new Spelling(
                        prior.prose().spelt(prefix.text()),
                        scores.logProb(prefix.text()),
                        prior.wholeLogProb(prefix),
                        prior.source(prefix)))
                .sorted(Comparator.comparingDouble(spelling -> -spelling.score()))
                .toList();
    }

    private static List<Node> advanced(List<Node> beam, float[] frame, int t) {
        List<Node> reached = new ArrayList<>();
        for (Node node : beam) {
            node.reached(t, reached).nextBlank += (node.blank + node.letter) * frame[Letters.BLANK];
            node.nextLetter += node.letter * frame[node.last];
        }
        for (int next = 0; next < frame.length; next++) {
            if (frame[next] > FAINT && Letters.isInWords(next)) {
                for (Node node : beam) {
                    double before = node.blank + (next == node.last ? 0 : node.letter);
                    node.child(next).reached(t, reached).nextLetter += before * frame[next];
                }
            }
        }
        return reached;
    }

    private static List<Node> best(List<Node> reached) {
        double best = Double.NEGATIVE_INFINITY;
        for (Node node : reached) {
            node.blank = node.nextBlank;
            node.letter = node.nextLetter;
            double inkLogProb = Vectors.log(Double.MIN_NORMAL + node.blank + node.letter);
            node.score = Spelling.score(
                    inkLogProb, node.priorLogProb, node.prefix.text().length());
            best = Math.max(best, node.score);
        }
        double least = best - MARGIN;
        reached.removeIf(node -> node.score < least);
        reached.sort((a, b) -> Double.compare(b.score, a.score));
        return reached.subList(0, Math.min(BEAM, reached.size()));
    }
}
