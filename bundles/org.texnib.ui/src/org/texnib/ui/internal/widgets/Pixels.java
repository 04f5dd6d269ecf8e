package org.texnib.ui.internal.widgets;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;

/** A picture that can be made at any size, and so is sharp at any zoom. */
public interface Pixels {
    /** ARGB, row by row. */
    int[] at(int width, int height);

    /** An image of this size in points. */
    default ImageDataProvider sized(int width, int height) {
        return zoom -> {
            int across = Math.max(1, Math.round(width * zoom / 100f));
            int down = Math.max(1, Math.round(height * zoom / 100f));
            int[] argb = at(across, down);
            ImageData data = new ImageData(across, down, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
            data.setPixels(0, 0, argb.length, argb, 0);
            data.alphaData = new byte[argb.length];
            for (int i = 0; i < argb.length; i++) {
                data.alphaData[i] = (byte) (argb[i] >>> 24);
            }
            return data;
        };
    }
}
