package org.texnib.recognition.internal;

import java.util.Arrays;
import java.util.Random;

/** Spoils a file, for fuzzing its reader. */
public final class Damage {
    private Damage() {}

    /** A copy that is cut short, or has a few bytes changed to random ones or to others of the file. */
    public static byte[] to(byte[] file, Random random) {
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(file, random.nextInt(file.length));
        }
        byte[] copy = file.clone();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            copy[random.nextInt(copy.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : file[random.nextInt(file.length)];
        }
        return copy;
    }
}
