package org.texnib.engines.alvaro;

import java.util.Locale;
import org.texnib.recognition.ink.Ink;

/** The two ways in which section 4.2 looks at a symbol. Each has its own BLSTM. */
public enum View {
    ONLINE(OnlineFeatures.SIZE),
    OFFLINE(OfflineFeatures.SIZE);

    /** Enlarged to full size, a dot would be any scribble. A share of the normalised symbol's diagonal. */
    private static final double LEAST_SIDE = 0.6;

    private final int features;

    View(int features) {
        this.features = features;
    }

    public int features() {
        return features;
    }

    /** The name of its weights in {@code models/engines}. */
    public String file() {
        return "alvaro-" + name().toLowerCase(Locale.ROOT) + ".weights";
    }

    /** As many frames for one symbol as for any other. The size is that of the whole expression's symbols. */
    public float[][] frames(Ink symbol, SymbolSize size) {
        double leastSide = LEAST_SIDE * size.diagonal();
        return this == ONLINE ? OnlineFeatures.of(symbol, leastSide) : OfflineFeatures.of(symbol, leastSide);
    }
}
