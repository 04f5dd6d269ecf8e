package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tries {@code ./texnib} in a copy of the checkout that has no Eclipse module, through a link, from elsewhere. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String NEEDED =
            "texnib|pom.xml|LICENSE|NOTICE|(\\.mvn|grammar|models|releng/scripts|bundles/.*\\.(latex|recognition|editing|evaluation|engines|cli))/.*";

    @TempDir
    private Path folder;

    private Path checkout;

    @BeforeEach
    void copyTheCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        try (Stream<Path> paths = Files.walk(Built.CHECKOUT)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = Built.CHECKOUT.relativize(path).toString();
                if (name.matches(NEEDED) && !name.contains("/target/")) {
                    Files.createDirectories(checkout.resolve(name).getParent());
                    Files.copy(path, checkout.resolve(name));
                }
            }
        }
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/texnib"));
    }

    @Test
    void buildsOnFirstUseAndAgainOnlyAfterAChange() throws Exception {
        for (Command first : List.of(recognize(), recognize())) {
            assertThat(first.await().output()).isEqualTo(Built.SAMPLE_LATEX);
        }

        Command.Result again = recognize().await();
        assertThat(again.output()).isEqualTo(Built.SAMPLE_LATEX);
        assertThat(again.err()).doesNotContain("building");

        Path mistake = checkout.resolve("bundles/org.texnib.recognition/src/main/java/Mistake.java");
        Files.writeString(mistake, "not Java");
        Command.Result broken = recognize().await();
        assertThat(broken.status()).isNotZero();
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("Mistake.java");

        Files.delete(mistake);
        assertThat(recognize().await()).isEqualTo(again);
    }

    @Test
    void refusesAnUnknownOptionOfTheDemoBeforeBuilding() throws Exception {
        Command.Result result = texnib("demo", "--absent").await();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("Usage: texnib demo");
    }

    private Command recognize() throws IOException {
        return texnib("recognize", Built.SAMPLE_INK.toString());
    }

    private Command texnib(String command, String argument) throws IOException {
        Map<String, String> cache =
                Map.of("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        return Command.start(folder, cache, List.of(folder.resolve("link").toString(), command, argument));
    }
}
