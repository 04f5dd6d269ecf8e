package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;

/** The life of an installation under the p2 director, with handwriting replayed through the installed plug-in. */
class InstallationIT {
    private static final String FEATURE = "org.texnib.feature.feature.group";
    private static final String DRIVER = "org.texnib.demo.driver";
    private static final List<String> OWN_BUNDLES = List.of(
            "org.texnib.editing", "org.texnib.latex", "org.texnib.recognition", "org.texnib.texlipse", "org.texnib.ui");

    // What the first release stored.
    private static final Path RELEASED_ARCHIVE =
            Built.CHECKOUT.resolve("tests/org.texnib.ui.tests/src/org/texnib/ui/internal/store/version1");
    private static final Path RELEASED_PROFILE = Built.CHECKOUT.resolve(
            "bundles/org.texnib.recognition/src/test/resources/org/texnib/recognition/teaching/version-1.texnib");

    @TempDir
    private Path folder;

    private Eclipse eclipse;
    private Map<String, String> bareBundles;

    @BeforeEach
    void copyACleanEclipse() throws IOException {
        eclipse = Eclipse.copyTo(folder);
        bareBundles = eclipse.bundles();
        assertThat(bareBundles.keySet()).noneMatch(bundle -> bundle.startsWith("org.texnib"));
    }

    @Test
    void installsFromTheZipAloneAndUninstallsWithoutATrace() throws Exception {
        eclipse.director("-repository", address(Built.SITE), "-installIU", FEATURE);
        assertThat(eclipse.bundles()).containsAllEntriesOf(bareBundles).containsKey("org.texnib.jlatexmath");
        assertThat(ownVersions()).allMatch(version -> version.endsWith(Built.QUALIFIER));
        assertThat(eclipse.bundles()).doesNotContainKey("org.texnib.engines");

        eclipse.director("-uninstallIU", FEATURE);
        assertThat(eclipse.bundles()).isEqualTo(bareBundles);
    }

    @Test
    void historyDraftsAndProfileOutliveAnUpgradeAndAnUninstallation() throws Exception {
        String repositories = address(EarlierSite.in(folder)) + "," + Built.DRIVER_REPOSITORY.toUri();
        eclipse.director("-repository", repositories, "-installIU", FEATURE + "," + DRIVER);
        assertThat(eclipse.bundles().get("org.texnib.ui")).doesNotEndWith(Built.QUALIFIER);
        Files.createDirectories(state());
        Files.copy(RELEASED_PROFILE, state().resolve(ProfileStore.FILE_NAME));
        Files.copy(RELEASED_ARCHIVE.resolve("history.texnib"), state().resolve("history.texnib"));
        Profile taught = new ProfileStore(state(), Assertions::fail).load();
        assertThat(eclipse.replay("first.tex")).contains(Built.SAMPLE_LATEX);
        // A replay begins by erasing the draft that opens, so one more goes before those that must stay.
        String drafts = Files.readString(RELEASED_ARCHIVE.resolve("drafts.texnib"));
        Files.writeString(state().resolve("drafts.texnib"), drafts.replaceFirst("\n", "\n7 7,9 30\t0\t\n"));

        eclipse.director("-repository", address(Built.SITE), "-uninstallIU", FEATURE, "-installIU", FEATURE);
        assertThat(ownVersions()).allMatch(version -> version.endsWith(Built.QUALIFIER));
        assertThat(eclipse.replay("second.tex")).contains(Built.SAMPLE_LATEX);

        eclipse.director("-uninstallIU", DRIVER + "," + FEATURE);
        assertThat(eclipse.bundles()).isEqualTo(bareBundles);
        // The new build wrote these files, so they hold the old fields only if it could read them.
        assertThat(state().resolve("history.texnib"))
                .content()
                .contains("first.tex", "second.tex")
                .contains(fieldsOf("history.texnib"));
        assertThat(state().resolve("drafts.texnib"))
                .content()
                .doesNotContain("7 7,9 30")
                .contains(fieldsOf("drafts.texnib"));
        Profile kept = new ProfileStore(state(), Assertions::fail).load();
        assertThat(taught.symbols())
                .isNotEmpty()
                .allSatisfy(symbol -> assertThat(kept.samples(symbol)).isEqualTo(taught.samples(symbol)));
    }

    /** Of the rows between a released file's first and last lines. */
    private static List<String> fieldsOf(String name) throws IOException {
        List<String> lines = Files.readAllLines(RELEASED_ARCHIVE.resolve(name));
        return lines.subList(1, lines.size() - 1).stream()
                .flatMap(row -> Arrays.stream(row.split("\t")))
                .toList();
    }

    private Path state() {
        return eclipse.home().resolve("workspace/.metadata/.plugins/org.texnib.ui");
    }

    private List<String> ownVersions() throws IOException {
        Map<String, String> bundles = eclipse.bundles();
        assertThat(bundles.keySet()).containsAll(OWN_BUNDLES);
        return OWN_BUNDLES.stream().map(bundles::get).toList();
    }

    private static String address(Path zip) {
        return "jar:" + zip.toUri() + "!/";
    }
}
