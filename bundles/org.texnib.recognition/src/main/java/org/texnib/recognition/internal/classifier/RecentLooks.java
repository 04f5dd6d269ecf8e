package org.texnib.recognition.internal.classifier;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers the latest judgements, since each new stroke brings the earlier symbols back. They are kept by their exact
 * features, so no answer depends on what was read before.
 */
final class RecentLooks {
    private static final int KEPT = 256;

    private final Map<Key, Appearance> recent = new LinkedHashMap<>(2 * KEPT, 1, true);

    /** Hashing so many numbers takes time, so it is done once. */
    private record Key(float[] features, int hash) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.equals(features, key.features);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    Appearance of(float[] features, Function<float[], Appearance> judge) {
        Key key = new Key(features, Arrays.hashCode(features));
        synchronized (recent) {
            Appearance known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        Appearance appearance = judge.apply(features);
        synchronized (recent) {
            recent.put(key, appearance);
            if (recent.size() > KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return appearance;
    }
}
