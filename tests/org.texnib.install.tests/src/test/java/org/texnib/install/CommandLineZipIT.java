package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CommandLineZipIT {
    private static final String TOP = "texnib-" + Built.VERSION + "/";

    @TempDir
    private static Path folder;

    private static Archive zip;
    private static String launcher;

    @BeforeAll
    static void unpack() throws IOException {
        zip = Archive.read(Built.COMMAND_LINE);
        Path programs = folder.resolve("my programs");
        for (String name : zip.names()) {
            Files.createDirectories(programs.resolve(name).getParent());
            Files.write(programs.resolve(name), zip.file(name));
        }
        Path script = programs.resolve(TOP + (OS.WINDOWS.isCurrentOs() ? "bin/texnib.bat" : "bin/texnib"));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        launcher = script.toString();
    }

    @Test
    void recognizesAFileNamedFromTheWorkingDirectory() throws Exception {
        Files.copy(Built.SAMPLE_INK, folder.resolve("my ink.inkml"));

        assertThat(Command.run(folder, List.of(launcher, "recognize", "my ink.inkml"))
                        .output())
                .isEqualTo(Built.SAMPLE_LATEX);
    }

    @Test
    void passesTheExitStatusOn() throws Exception {
        assertThat(Command.run(folder, List.of(launcher, "recognize", "absent.inkml"))
                        .status())
                .isEqualTo(1);
        assertThat(Command.run(folder, List.of(launcher, "--absent")).status()).isEqualTo(2);
    }

    @Test
    void saysWhenJavaIsMissing() throws Exception {
        Command.Result result = Command.start(folder, Map.of("JAVA_HOME", folder.toString()), List.of(launcher))
                .await();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("needs Java 17");
    }

    @Test
    void eachLauncherSuitsItsSystem() throws IOException {
        assertThat(zip.text(TOP + "bin/texnib")).doesNotContain("\r");
        assertThat(zip.text(TOP + "bin/texnib.bat")).contains("\r\n").doesNotContainPattern("[^\r]\n");
        try (FileSystem files =
                FileSystems.newFileSystem(Built.COMMAND_LINE, Map.of("enablePosixFileAttributes", true))) {
            assertThat(Files.getPosixFilePermissions(files.getPath(TOP + "bin/texnib")))
                    .contains(PosixFilePermission.OWNER_EXECUTE);
        }
    }

    @Test
    void carriesTheLicences() {
        assertThat(zip.names())
                .contains(TOP + "LICENSE", TOP + "NOTICE")
                .anyMatch(name -> name.startsWith(TOP + "sources/jlatexmath"));
    }
}
