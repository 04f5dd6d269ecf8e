package org.texnib.engines.alvaro;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.network.Weights;

/** All that is estimated before the {@link Parameters} are tuned: figure 3. */
public record Models(Blstm online, Blstm offline, Statistics statistics, Grammar grammar) {
    public static final String GRAMMAR_FILE = "alvaro.grammar";

    /** Checks that the parts were trained on the same classes. */
    public Models {
        if (!online.labels().equals(offline.labels())
                || !online.labels().stream()
                        .flatMap(label -> Classes.symbols(label).stream())
                        .allMatch(statistics.counts()::knows)) {
            throw new IllegalArgumentException("The alvaro engine's networks and statistics have different symbols");
        }
    }

    /** Reads the files of {@code models/engines}, which the function gives by name. */
    public static Models read(Function<String, byte[]> files) {
        return new Models(
                new Blstm(Weights.parse(files.apply(View.ONLINE.file()))),
                new Blstm(Weights.parse(files.apply(View.OFFLINE.file()))),
                Statistics.parse(new String(files.apply(Statistics.FILE), StandardCharsets.UTF_8)),
                GrammarReader.read(new String(files.apply(GRAMMAR_FILE), StandardCharsets.UTF_8)));
    }
}
