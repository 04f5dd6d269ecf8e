package org.texnib.engines.bhuta;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A random forest over features that are whole numbers from 0 to 255. Each tree has one vote. */
public final class Forest {
    /** Stands in place of a feature in a leaf. */
    public static final int LEAF = 255;

    /** The largest value of a feature. */
    public static final int TOP = 255;

    private final List<String> classes;
    private final List<byte[]> trees;
    private final List<int[]> upperChildren;

    /**
     * Takes each tree in preorder, two bytes a node: a feature and the largest value that goes to the first child, or
     * {@link #LEAF} and a class.
     */
    public Forest(List<String> classes, List<byte[]> trees) {
        this.classes = List.copyOf(classes);
        this.trees = List.copyOf(trees);
        upperChildren = trees.stream().map(Forest::upperChildren).toList();
    }

    /** A share from 0 to 1 as a feature. */
    static byte feature(double share) {
        return (byte) Math.round(TOP * Math.max(0, Math.min(1, share)));
    }

    /** The classes that got a vote, with their share of the votes, the winner first. */
    public List<Map.Entry<String, Double>> vote(byte[] features) {
        int[] votes = new int[classes.size()];
        for (int t = 0; t < trees.size(); t++) {
            byte[] tree = trees.get(t);
            int[] upper = upperChildren.get(t);
            int node = 0;
            while ((tree[2 * node] & TOP) != LEAF) {
                boolean lower = (features[tree[2 * node] & TOP] & TOP) <= (tree[2 * node + 1] & TOP);
                node = lower ? node + 1 : upper[node];
            }
            votes[tree[2 * node + 1] & TOP]++;
        }
        return IntStream.range(0, votes.length)
                .filter(c -> votes[c] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(c -> -votes[c]))
                .map(c -> Map.entry(classes.get(c), (double) votes[c] / trees.size()))
                .toList();
    }

    public int size() {
        return trees.size();
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(classes.size());
        for (String name : classes) {
            out.writeUTF(name);
        }
        out.writeInt(trees.size());
        for (byte[] tree : trees) {
            out.writeInt(tree.length);
            out.write(tree);
        }
    }

    static Forest read(DataInputStream in) throws IOException {
        List<String> classes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.add(in.readUTF());
        }
        List<byte[]> trees = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            trees.add(in.readNBytes(in.readInt()));
        }
        return new Forest(classes, trees);
    }

    /** In preorder, the node after a leaf is the second child of the latest node that still lacks one. */
    private static int[] upperChildren(byte[] tree) {
        int[] upper = new int[tree.length / 2];
        int[] waiting = new int[upper.length];
        int count = 0;
        for (int node = 0; node < upper.length - 1; node++) {
            if ((tree[2 * node] & TOP) == LEAF) {
                upper[waiting[--count]] = node + 1;
            } else {
                waiting[count++] = node;
            }
        }
        return upper;
    }
}
