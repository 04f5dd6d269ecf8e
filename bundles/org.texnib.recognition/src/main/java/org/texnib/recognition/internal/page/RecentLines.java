package org.texnib.recognition.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.texnib.recognition.Hints;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/** The lines that were read last, by all that their reading depends on, so that reuse never changes an answer. */
final class RecentLines {
    /** A few pages, with room for undoing. */
    private static final int KEPT = 96;

    private record Key(Ink ink, Hints hints) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && ink.equals(key.ink) && hints.equals(key.hints);
        }

        /** Hashing every point of a page would take longer than the rest of a look-up. */
        @Override
        public int hashCode() {
            List<Stroke> strokes = ink.strokes();
            return strokes.size()
                    + 31 * strokes.get(strokes.size() - 1).points().get(0).hashCode();
        }
    }

    private final Map<Key, ReadLine> recent = new LinkedHashMap<>(2 * KEPT, 1, true);

    ReadLine of(Ink line, Hints hints, Supplier<ReadLine> reader) {
        Key key = new Key(line, hints);
        synchronized (recent) {
            ReadLine known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        ReadLine read = reader.get();
        synchronized (recent) {
            recent.put(key, read);
            if (recent.size() > KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return read;
    }
}
