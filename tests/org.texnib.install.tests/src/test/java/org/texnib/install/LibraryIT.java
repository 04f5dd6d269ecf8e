package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryIT {
    @Test
    void theProgramInTheManualReadsInkWithTheJarAlone(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Built.CHECKOUT.resolve("docs/install.md"));
        Files.writeString(
                folder.resolve("Read.java"), manual.split("```java")[1].split("```")[0]);
        String jar = Built.LIBRARY.toString();

        Command.Result result = Command.run(
                folder, List.of(Command.JAVA, "-Xmx256m", "-cp", jar, "Read.java", Built.SAMPLE_INK.toString()));

        assertThat(result.output()).isEqualTo(Built.SAMPLE_LATEX);
    }

    @Test
    void thePomStandsAlone() {
        assertThat(Built.library(".pom"))
                .content()
                .contains("<artifactId>org.texnib.recognition</artifactId>", "EPL-2.0", "non-commercial")
                .doesNotContain("<parent>", "<dependency>");
    }

    @Test
    void hasSourcesWithoutASecondCopyOfTheWeights() throws IOException {
        assertThat(Archive.read(Built.library("-sources.jar")).names())
                .contains("org/texnib/recognition/Recognizer.java")
                .noneMatch(name -> name.endsWith(".weights"));
    }

    @Test
    void hasJavadocOfTheExportedPackagesOnly() throws IOException {
        assertThat(Archive.read(Built.library("-javadoc.jar")).names())
                .anyMatch(name -> name.endsWith("org/texnib/recognition/Recognizer.html"))
                .anyMatch(name -> name.endsWith("org/texnib/recognition/ink/InkFiles.html"))
                .noneMatch(name -> name.contains("/internal/"));
    }
}
