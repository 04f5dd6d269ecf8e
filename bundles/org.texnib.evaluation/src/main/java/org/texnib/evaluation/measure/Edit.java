package org.texnib.evaluation.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One step from the true tokens to those of an answer.
 *
 * @param truth empty if the answer has a token too many
 * @param answer empty if it lacks one
 */
public record Edit(String truth, String answer) {
    /** Levenshtein's distance. */
    static int distance(List<String> truth, List<String> answer) {
        int[] row = firstRow(answer);
        for (String token : truth) {
            row = nextRow(row, token, answer);
        }
        return row[answer.size()];
    }

    /** A shortest list of edits, from left to right. */
    public static List<Edit> between(List<String> truth, List<String> answer) {
        int[][] cost = new int[truth.size() + 1][];
        cost[0] = firstRow(answer);
        for (int i = 0; i < truth.size(); i++) {
            cost[i + 1] = nextRow(cost[i], truth.get(i), answer);
        }
        List<Edit> edits = new ArrayList<>();
        int i = truth.size();
        int j = answer.size();
        while (cost[i][j] > 0) {
            if (i > 0 && j > 0 && truth.get(i - 1).equals(answer.get(j - 1))) {
                i--;
                j--;
            } else if (i > 0 && j > 0 && cost[i][j] == cost[i - 1][j - 1] + 1) {
                edits.add(new Edit(truth.get(--i), answer.get(--j)));
            } else if (i > 0 && cost[i][j] == cost[i - 1][j] + 1) {
                edits.add(new Edit(truth.get(--i), ""));
            } else {
                edits.add(new Edit("", answer.get(--j)));
            }
        }
        Collections.reverse(edits);
        return edits;
    }

    private static int[] firstRow(List<String> answer) {
        int[] row = new int[answer.size() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        return row;
    }

    private static int[] nextRow(int[] above, String token, List<String> answer) {
        int[] row = new int[above.length];
        row[0] = above[0] + 1;
        for (int j = 1; j < row.length; j++) {
            int replace = above[j - 1] + (token.equals(answer.get(j - 1)) ? 0 : 1);
            row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        }
        return row;
    }
}
