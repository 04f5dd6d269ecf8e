package org.texnib.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;

/**
 * No engine may get worse unnoticed. On a corpus the floor is about a point under the documented figure; on the
 * project's own inks it allows two more mistakes than the engine makes. Raise a floor when its figure rises.
 */
class AccuracyFloorsTest {
    private static final String CROHME = "crohme/test-2014.zip";

    /** Files that cannot be read count as wrong. */
    private static final Map<String, Integer> FILES =
            Map.of(CROHME, 986, "mathwriting/dev.zip", 200, "one-writer/expressions.zip", 143);

    private static final Map<String, List<Sample>> CORPORA = new HashMap<>();

    @ParameterizedTest(name = "{0} reads {1} of the 48")
    @CsvSource({"default, 46", "alvaro, 38", "zhang, 32", "garain, 33", "bhuta, 24"})
    void onTheSyntheticInks(String engine, int floor) throws Exception {
        List<Sample> samples =
                Samples.readAll(Path.of(getClass().getResource("/synthetic").toURI()));

        assertThat(samples).hasSize(48);
        assertThat(right(engine, samples, false)).isGreaterThanOrEqualTo(floor);
    }

    @ParameterizedTest(name = "{0} reads {2}% of {1}")
    @CsvSource({
        "default, crohme/test-2014.zip, 82",
        "default, mathwriting/dev.zip, 61",
        "default, one-writer/expressions.zip, 55.5",
        "alvaro, crohme/test-2014.zip, 40",
        "zhang, crohme/test-2014.zip, 33.5",
        "garain, crohme/test-2014.zip, 34.2",
        "bhuta, crohme/test-2014.zip, 14.5",
        "bhuta-stack, crohme/test-2014.zip, 9.5",
        "bhuta-baseline, crohme/test-2014.zip, 9"
    })
    void onACorpus(String engine, String corpus, double percent) throws IOException {
        assertThat(100.0 * right(engine, read(corpus), false) / FILES.get(corpus))
                .isGreaterThanOrEqualTo(percent);
    }

    @ParameterizedTest(name = "{0} finds the structure of {1}%")
    @CsvSource({"garain, 80", "bhuta, 62"})
    void fromGivenSymbols(String engine, double percent) throws IOException {
        assertThat(100.0 * right(engine, read(CROHME), true) / FILES.get(CROHME))
                .isGreaterThanOrEqualTo(percent);
    }

    private static List<Sample> read(String corpus) throws IOException {
        Path zip = Path.of(System.getProperty("texnib.data", "absent"), corpus);
        assumeTrue(Files.exists(zip), corpus + " is not in the folder that texnib.data names");
        if (!CORPORA.containsKey(corpus)) {
            CORPORA.put(corpus, Samples.readAll(zip));
        }
        return CORPORA.get(corpus);
    }

    private static long right(String name, List<Sample> samples, boolean givenSymbols) {
        Recognizer engine = "default".equals(name) ? Recognizer.standard() : Engines.named(name);
        return samples.parallelStream()
                .filter(sample -> {
                    Hints hints = Hints.NONE.withCorrections(givenSymbols ? sample.symbols() : List.of());
                    return Match.same(
                            sample, engine.recognize(sample.ink(), hints).best().layout());
                })
                .count();
    }
}
