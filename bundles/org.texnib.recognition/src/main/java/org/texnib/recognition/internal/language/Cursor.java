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
    public static final Cursor START = new Cursor(Tokens.START, Tokens.START, List.of());

    /** Told of each token, and of the place before it. */
    public interface Listener {
        void token(Cursor before, int token);
    }

    /** Whether a child in this relation is a part with an end, rather than what comes next. */
    static boolean isPart(Relation relation) {
        return relation != Relation.RIGHT;
    }

    /** Reads a whole formula. */
    public static void read(Layout formula, Tokens tokens, Listener listener) {
        listener.token(START.row(formula, tokens, listener), Tokens.END);
    }

    Cursor after(int token) {
        return new Cursor(Tokens.after(text, token), Tokens.after(tree, token), outer);
    }

    Cursor opened(Relation relation) {
        Long[] deeper = outer.toArray(new Long[outer.size() + 1]);
        deeper[outer.size()] = Tokens.after(tree, Tokens.closed(relation));
        Cursor inside = after(Tokens.opens(relation));
        return new Cursor(inside.text, inside.tree, List.of(deeper));
    }

    Cursor closed() {
        return new Cursor(
                Tokens.after(text, Tokens.END), outer.get(outer.size() - 1), outer.subList(0, outer.size() - 1));
    }

    private Cursor row(Layout first, Tokens tokens, Listener listener) {
        Cursor cursor = this;
        for (Layout node : first.baseline()) {
            for (int token : tokens.of(node.symbol())) {
                listener.token(cursor, token);
                cursor = cursor.after(token);
            }
            for (Relation relation : node.children().keySet()) {
                if (isPart(relation)) {
                    listener.token(cursor, Tokens.opens(relation));
                    cursor = cursor.opened(relation).row(node.children().get(relation), tokens, listener);
                    listener.token(cursor, Tokens.END);
                    cursor = cursor.closed();
                }
            }
        }
        return cursor;
    }
}
