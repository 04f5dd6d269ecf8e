package org.texnib.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;

/** The accuracy that each engine must keep on CROHME 2014. */
class BarsTest {
    /** Files that cannot be read count as wrong. */
    private static final int FILES = 986;

    private static List<Sample> samples;

    @BeforeAll
    static void read() throws IOException {
        Path zip = Path.of(System.getProperty("texnib.data", ""), "crohme", "test-2014.zip");
        Assumptions.assumeTrue(Files.exists(zip), "The corpora are not in texnib.data");
        samples = Samples.readAll(zip);
    }

    @ParameterizedTest
    @CsvSource({"alvaro, false, 37", "zhang, false, 27", "garain, false, 15", "bhuta, false, 10", "bhuta, true, 45"})
    void readsEnoughExpressions(String name, boolean givenSymbols, double percent) {
        Recognizer engine = Engines.named(name);
        long right = samples.parallelStream()
                .filter(sample -> {
                    Hints hints =
                            Hints.NONE.withReadings(1).withCorrections(givenSymbols ? sample.symbols() : List.of());
                    return Match.same(
                            sample, engine.recognize(sample.ink(), hints).best().layout());
                })
                .count();
        assertThat(100.0 * right / FILES).isGreaterThanOrEqualTo(percent);
    }
}
