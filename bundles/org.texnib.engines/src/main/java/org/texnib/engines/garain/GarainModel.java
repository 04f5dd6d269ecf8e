package org.texnib.engines.garain;

import java.util.List;
import org.texnib.engines.internal.ModelFile;

/** All that is trained for one script. */
public record GarainModel(RuleBase rules, Decisions decisions) {
    private static final ModelFile FILE = new ModelFile("garain", 1);

    /**
     * The fitted regressions.
     *
     * @param ranks over {@link Fusion#ranks}
     * @param scores over {@link Fusion#scores}
     * @param grouping over a {@link Grouping.Run}
     * @param levels over a {@link Levels.Question}
     */
    public record Decisions(Regression ranks, Regression scores, Regression grouping, Regression levels) {}

    public static GarainModel parse(byte[] bytes) {
        return FILE.unpack(
                bytes,
                in -> new GarainModel(
                        RuleBase.read(in),
                        new Decisions(
                                Regression.read(in), Regression.read(in), Regression.read(in), Regression.read(in))));
    }

    public byte[] toBytes() {
        return FILE.pack(out -> {
            rules.write(out);
            for (Regression regression :
                    List.of(decisions.ranks, decisions.scores, decisions.grouping, decisions.levels)) {
                regression.write(out);
            }
        });
    }

    /** This model with more symbols. */
    public GarainModel plus(RuleBase more) {
        return new GarainModel(rules.plus(more), decisions);
    }
}
