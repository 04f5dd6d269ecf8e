package org.texnib.recognition.internal.inkfiles;

import java.util.Arrays;
import java.util.List;

/**
 * The part of a trace or group that a {@code traceView} shows. An end is a path of indices from 1, the outermost
 * first, and is itself included; an empty path leaves that end open.
 */
record Selection(List<Integer> from, List<Integer> to) {
    static final Selection ALL = new Selection(List.of(), List.of());

    static Selection of(XmlElement view) {
        return new Selection(path(view, "from"), path(view, "to"));
    }

    private static List<Integer> path(XmlElement view, String attribute) {
        String value = view.attribute(attribute);
        if (value.isEmpty()) {
            return List.of();
        }
        String[] indices = value.split(":", Limit.NESTING.most());
        if (!Arrays.stream(indices).allMatch(index -> index.matches("[1-9][0-9]{0,8}"))) {
            throw view.fault(BadInk.quote(value) + " is not a position in a trace or group");
        }
        return Arrays.stream(indices).map(Integer::valueOf).toList();
    }

    /** The index, from 0, of the first item shown. */
    int start() {
        return from.isEmpty() ? 0 : from.get(0) - 1;
    }

    /** The index after the last item shown, of so many. */
    int end(int size) {
        return to.isEmpty() ? size : Math.min(size, to.get(0));
    }

    /** What is shown of the item with this index. */
    Selection within(int index) {
        return new Selection(rest(from, index), rest(to, index));
    }

    private static List<Integer> rest(List<Integer> path, int index) {
        return !path.isEmpty() && path.get(0) == index + 1 ? path.subList(1, path.size()) : List.of();
    }
}
