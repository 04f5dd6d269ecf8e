package org.texnib.recognition.internal.language;

import java.util.List;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * A place in a formula that is read symbol by symbol, with two views of what came before.
 *
 * @param text the latest tokens in reading order: in <code>\frac{d}{d</code> it has seen the numerator
 * @param tree the latest tokens on the way from the root, each finished part reduced to one: after
 *     <code>x^{n+1}</code> it still sees the x
 * @param outer the tree view to go on with after each part that is still open, the innermost last
 */
public record Cursor(long text, long tree, List<Long> outer) {
    public static final Cursor START = new Cursor(TokenIds.START, TokenIds.START, List.of());

    /** Told of each token, and of the place before it. */
    public interface Listener {
        void token(Cursor before, int token);
    }

    /** Whether a child in this relation is a part with an end, rather than what comes next. */
    static boolean isPart(Relation relation) {
        return relation != Relation.RIGHT;
    }

    /** Reads a whole formula. */
    public static void read(Layout formula, TokenIds tokens, Listener listener) {
        listener.token(START.row(formula, tokens, listener), TokenIds.END);
    }

    Cursor after(int token) {
        return new Cursor(TokenIds.after(text, token), TokenIds.after(tree, token), outer);
    }

    Cursor opened(Relation relation) {
        Long[] deeper = outer.toArray(new Long[outer.size() + 1]);
        deeper[outer.size()] = TokenIds.after(tree, TokenIds.closed(relation));
        Cursor inside = after(TokenIds.opens(relation));
        return new Cursor(inside.text, inside.tree, List.of(deeper));
    }

    Cursor closed() {
        return new Cursor(
                TokenIds.after(text, TokenIds.END), outer.get(outer.size() - 1), outer.subList(0, outer.size() - 1));
    }

    private Cursor row(Layout first, TokenIds tokens, Listener listener) {
        Cursor cursor = this;
        for (Layout node : first.baseline()) {
            for (int token : tokens.of(node.symbol())) {
                listener.token(cursor, token);
                cursor = cursor.after(token);
            }
            for (Relation relation : node.children().keySet()) {
                if (isPart(relation)) {
                    listener.token(cursor, TokenIds.opens(relation));
                    cursor = cursor.opened(relation).row(node.children().get(relation), tokens, listener);
                    listener.token(cursor, TokenIds.END);
                    cursor = cursor.closed();
                }
            }
        }
        return cursor;
    }
}
