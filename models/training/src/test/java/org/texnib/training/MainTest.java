package org.texnib.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    private Path folder;

    @Test
    void aMissingFileIsNamedInOneLine() {
        Path missing = folder.resolve("missing.weights");
        assertThat(complaintAbout(missing).lines())
                .containsExactly("texnib train: " + missing + ": no such file or folder");
    }

    @Test
    void aForeignFileIsRefusedInOneLine() throws IOException {
        Path foreign = Files.writeString(folder.resolve("foreign.weights"), "These are no weights.");
        assertThat(complaintAbout(foreign)).hasLineCount(1).containsIgnoringCase("weights");
    }

    private String complaintAbout(Path weights) {
        StringWriter errors = new StringWriter();
        Path result = folder.resolve("result.weights");
        int code = Main.commandLine()
                .setErr(new PrintWriter(errors, true))
                .execute("blend", weights.toString(), weights.toString(), result.toString());
        assertThat(code).isEqualTo(1);
        assertThat(result).doesNotExist();
        return errors.toString();
    }
}
