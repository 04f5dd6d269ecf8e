package org.texnib.latex.internal.reader;

import java.util.EnumMap;
import java.util.Map;
import org.texnib.latex.internal.source.Span;
import org.texnib.recognition.layout.Relation;

/**
 * Where a symbol of a layout came from. A span that a macro's body made is the whole call.
 *
 * @param own the symbol alone, with its size command or its own font command
 * @param nucleus the symbol with its arguments
 * @param whole the symbol with its arguments and scripts
 * @param parts each argument and script, with its braces if it has any
 * @param spelling the command or character that printed it, such as {@code \le}
 * @param macro the typed macro that made it or gave it its font; empty if none did
 * @param opaque whether it is source that is not understood
 */
public record Origin(
        Span own, Span nucleus, Span whole, Map<Relation, Span> parts, String spelling, String macro, boolean opaque) {
    static Origin of(Span span, String spelling, String macro, boolean opaque) {
        return new Origin(span, span, span, Map.of(), spelling, macro, opaque);
    }

    Origin withPart(Relation relation, Span part) {
        Map<Relation, Span> all = new EnumMap<>(Relation.class);
        all.putAll(parts);
        all.merge(relation, part, Span::union);
        boolean script = relation == Relation.SUB || relation == Relation.SUP;
        return new Origin(own, script ? nucleus : nucleus.union(part), whole.union(part), all, spelling, macro, opaque);
    }

    /** Inside a group or a command that holds nothing else. */
    Origin wrappedIn(Span wrapper) {
        return new Origin(
                own.equals(whole) ? wrapper.union(own) : own,
                nucleus.equals(whole) ? wrapper.union(nucleus) : nucleus,
                wrapper.union(whole),
                parts,
                spelling,
                macro,
                opaque);
    }
}
