package org.texnib.training.classifier;

import java.util.List;

/** Detexify classes outside the vocabulary that no model trains on, so that teaching is measured on unseen symbols. */
public final class Unseen {
    /** For choosing the constants of teaching. */
    public static final List<String> TUNING = names("diamondsuit mathfrak{M} maltese pounds veebar Subset");

    /** For the reported figure only. */
    public static final List<String> REPORT = names("bowtie heartsuit clubsuit circlearrowleft mathfrak{S} pitchfork");

    /** Other names under which Detexify has the same drawings. */
    private static final List<String> TWINS = names("lozenge diamond wasylozenge nshortparallel mathfrak{I} mathfrak{J}"
            + " textsterling mathsterling ddag textdaggerdbl nnearrow textglobrise kreuz Bowtie Heart coprod nshortmid"
            + " mathfrak{R} biguplus");

    private Unseen() {}

    static boolean contains(String label) {
        return TUNING.contains(label) || REPORT.contains(label) || TWINS.contains(label);
    }

    private static List<String> names(String commands) {
        return List.of(("\\" + commands.replace(" ", " \\")).split(" "));
    }
}
