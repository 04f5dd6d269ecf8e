package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;

/** The life of an installation under the p2 director, with handwriting replayed through the installed plug-in. */
class InstallationIT {
    private static final String FEATURE = "org.texnib.feature.feature.group";
    private static final String DRIVER = "org.texnib.demo.driver";
    private static final List<String> OWN_BUNDLES = List.of(
            "org.texnib.editing", "org.texnib.latex", "org.texnib.recognition", "org.texnib.texlipse", "org.texnib.ui");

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
    void historyAndProfileOutliveAnUpgradeAndAnUninstallation() throws Exception {
        String repositories = address(EarlierSite.in(folder)) + "," + Built.DRIVER_REPOSITORY.toUri();
        eclipse.director("-repository", repositories, "-installIU", FEATURE + "," + DRIVER);
        assertThat(ownVersions()).noneMatch(version -> version.endsWith(Built.QUALIFIER));
        Path profile = teachASymbol();
        byte[] taught = Files.readAllBytes(profile);
        assertThat(eclipse.replay("first.tex")).contains(Built.SAMPLE_LATEX);

        eclipse.director("-repository", address(Built.SITE), "-uninstallIU", FEATURE, "-installIU", FEATURE);
        assertThat(ownVersions()).allMatch(version -> version.endsWith(Built.QUALIFIER));
        assertThat(eclipse.replay("second.tex")).contains(Built.SAMPLE_LATEX);

        eclipse.director("-uninstallIU", DRIVER + "," + FEATURE);
        assertThat(eclipse.bundles()).isEqualTo(bareBundles);
        // The new build wrote this file, so it holds the first formula only if the new build could read the old one.
        assertThat(state().resolve("history.texnib")).content().contains("first.tex", "second.tex");
        // A profile that cannot be read is moved aside.
        assertThat(profile).hasBinaryContent(taught);
    }

    private Path teachASymbol() throws IOException {
        String zigzag = "<ink><trace>0 0, 9 30, 18 0, 27 30, 36 0, 45 30, 54 0, 0 15</trace></ink>";
        Ink ink = InkFiles.read(Files.writeString(folder.resolve("zigzag.inkml"), zigzag));
        new ProfileStore(state(), Assertions::fail).save(Profile.empty().with("\\zigzag", ink));
        return state().resolve(ProfileStore.FILE_NAME);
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
