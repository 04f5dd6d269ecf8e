package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Tokens;

/**
 * The changes that were typed into the LaTeX of one reading, made to that of a later one.
 *
 * @param isWhole false if the reading changed where the typing did, and took its place there
 */
record Merge(String latex, boolean isWhole) {
    private static final Pattern TEXT = Pattern.compile("\\\\(text[a-z]*|mbox)");

    /** A command or character, with the space before it. In text, a space is a piece itself. */
    private record Piece(String space, String token, boolean inText) {}

    private record Change(Diff.Hunk hunk, List<Piece> pieces) {
        static List<Change> between(List<Piece> base, List<Piece> changed) {
            return Diff.hunks(keys(base), keys(changed)).stream()
                    .map(hunk -> new Change(hunk, changed.subList(hunk.newStart(), hunk.newEnd())))
                    .toList();
        }

        private static List<String> keys(List<Piece> pieces) {
            return pieces.stream()
                    .map(piece -> (piece.inText ? "text " : "") + piece.token)
                    .toList();
        }

        /** Whether the other makes this change too, perhaps with more beside it. */
        boolean isPartOf(Change other) {
            boolean within = other.hunk.start() <= hunk.start() && hunk.end() <= other.hunk.end();
            return within && Collections.indexOfSubList(tokens(other.pieces), tokens(pieces)) >= 0;
        }

        /** No correction holds a gap, so gaps come and go from one reading to the next. */
        boolean isOfSpaces(List<Piece> base) {
            return Stream.concat(base.subList(hunk.start(), hunk.end()).stream(), pieces.stream())
                    .allMatch(piece -> Vocabulary.isGap(piece.token));
        }

        boolean overlaps(Change other) {
            return hunk.start() < other.hunk.end() && other.hunk.start() < hunk.end();
        }
    }

    static Merge of(String over, String typed, String reading) {
        if (over.equals(reading)) {
            return new Merge(typed, true);
        }
        List<Piece> base = pieces(over);
        List<Change> edits = Change.between(base, pieces(typed));
        List<Change> read = Change.between(base, pieces(reading)).stream()
                .filter(change -> !change.isOfSpaces(base) || edits.stream().noneMatch(change::overlaps))
                .toList();
        List<Change> wanted = edits.stream()
                .filter(change -> read.stream().noneMatch(change::isPartOf))
                .toList();
        List<Change> all = new ArrayList<>(wanted);
        all.removeIf(change -> read.stream().anyMatch(change::overlaps));
        boolean whole = all.size() == wanted.size();
        all.addAll(read);
        // Of two insertions at one place the typed one is the older, and writing goes from left to right.
        all.sort(Comparator.comparingInt((Change change) -> change.hunk.start())
                .thenComparing(change -> !change.hunk.isInsertion()));
        List<Piece> merged = new ArrayList<>();
        int next = 0;
        for (Change change : all) {
            merged.addAll(base.subList(next, change.hunk.start()));
            merged.addAll(change.pieces);
            next = change.hunk.end();
        }
        merged.addAll(base.subList(next, base.size()));
        boolean broken = !isWellFormed(text(merged)) && isWellFormed(typed);
        return broken ? new Merge(reading, false) : new Merge(text(merged), whole);
    }

    /** Whether the two differ only in spaces, and in braces around a script of one token. */
    static boolean same(String latex, String other) {
        return bare(latex).equals(bare(other));
    }

    private static List<String> bare(String latex) {
        List<String> bare = new ArrayList<>();
        for (String token : tokens(pieces(latex))) {
            int last = bare.size() - 1;
            if (token.equals("}")
                    && last >= 2
                    && bare.get(last - 1).equals("{")
                    && bare.get(last - 2).matches("[_^]")) {
                bare.remove(last - 1);
            } else {
                bare.add(token);
            }
        }
        return bare;
    }

    private static boolean isWellFormed(String latex) {
        List<String> tokens = tokens(pieces(latex));
        int depth = 0;
        for (String token : tokens) {
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            if (depth < 0) {
                return false;
            }
        }
        return depth == 0
                && Collections.frequency(tokens, "\\left") == Collections.frequency(tokens, "\\right")
                && Collections.frequency(tokens, "\\begin") == Collections.frequency(tokens, "\\end");
    }

    private static List<Piece> pieces(String latex) {
        List<Piece> pieces = new ArrayList<>();
        String space = "";
        int depthInText = 0;
        for (int at = 0; at < latex.length(); ) {
            String token = latex.substring(at, Tokens.endOfToken(latex, at));
            at += token.length();
            if (token.isBlank() && depthInText == 0) {
                space = " ";
                continue;
            }
            boolean afterCommand = !pieces.isEmpty()
                    && TEXT.matcher(pieces.get(pieces.size() - 1).token).matches();
            if (token.equals("{") && (depthInText > 0 || afterCommand)) {
                depthInText++;
            } else if (token.equals("}") && depthInText > 0) {
                depthInText--;
            }
            pieces.add(new Piece(space, token, depthInText > 0));
            space = "";
        }
        return pieces;
    }

    private static List<String> tokens(List<Piece> pieces) {
        return pieces.stream().map(Piece::token).toList();
    }

    private static String text(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            boolean wouldJoin = Tokens.isLetter(piece.token.charAt(0)) && Tokens.endsInControlWord(text, text.length());
            text.append(wouldJoin ? " " : piece.space).append(piece.token);
        }
        return text.toString().stripLeading();
    }
}
