package org.texnib.training.glyphs;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;

/** The glyphs of one source, divided into those that models learn from and those that measure them. */
record Split(List<Glyph> training, List<Glyph> heldBack) {
    /** One in this many is held back. */
    static final int SHARE = 10;

    List<Glyph> part(boolean held) {
        return held ? heldBack : training;
    }

    /** The same on every machine, and unrelated for similar names. */
    static long hash(String name) {
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.UTF_8));
        return checksum.getValue();
    }
}
