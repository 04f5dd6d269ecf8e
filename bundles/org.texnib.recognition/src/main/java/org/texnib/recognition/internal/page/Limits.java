package org.texnib.recognition.internal.page;

import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The line model sees only boxes, so a limit that was written late or large may look to it like a short line. */
final class Limits {
    private static final int MOST_STROKES = 16;
    private static final Set<String> NAMES =
            Set.of("\\lim", "\\limsup", "\\liminf", "\\max", "\\min", "\\sup", "\\inf");

    private Limits() {}

    /** Whether the line has an operator without this script, and the other ink lies where that would. */
    static boolean mayBe(Ink other, Relation script, Ink line, Layout reading) {
        if (other.strokes().size() > MOST_STROKES) {
            return false;
        }
        return reading.nodes().stream()
                .filter(node -> !node.strokes().isEmpty() && node.child(script).isEmpty())
                .filter(node -> Symbols.standard().role(node.symbol()) == Symbol.Role.LARGE
                        || script == Relation.SUB && NAMES.contains(node.symbol()))
                .anyMatch(
                        node -> liesAt(other.box(), line.select(node.strokes()).box()));
    }

    private static boolean liesAt(Box limit, Box operator) {
        double gap = Math.max(limit.top() - operator.bottom(), operator.top() - limit.bottom());
        return gap < operator.side()
                && limit.width() < 3 * operator.side()
                && Math.abs(limit.centreX() - operator.centreX()) < operator.side();
    }
}
