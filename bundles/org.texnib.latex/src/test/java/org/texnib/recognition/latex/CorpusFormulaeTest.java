package org.texnib.recognition.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.recognition.layout.Layout;

class CorpusFormulaeTest {
    @ParameterizedTest
    @ValueSource(strings = {"mathwriting.txt.gz", "statproofbook.txt.gz"})
    void everyFormulaIsReadAndWrittenBackAsItself(String name) throws IOException {
        Path file = Path.of(System.getProperty("texnib.data", "absent"), "formulae", name);
        assumeTrue(Files.exists(file), "The formulae of the corpora are not at " + file);
        List<String> formulae;
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file))) {
            formulae = new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        assertThat(formulae).isNotEmpty().allSatisfy(latex -> {
            Layout tree = Latex.read(latex);
            assertThat(Canonical.of(Latex.read(Latex.write(tree)))).isEqualTo(Canonical.of(tree));
        });
    }
}
