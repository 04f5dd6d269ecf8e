package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class UpdateSiteIT {
    private static final List<String> BUNDLES = List.of(
            "org.texnib.editing",
            "org.texnib.engines",
            "org.texnib.jlatexmath",
            "org.texnib.latex",
            "org.texnib.recognition",
            "org.texnib.texlipse",
            "org.texnib.ui");
    private static final String FEATURE = "//unit[@id='org.texnib.feature.feature.group']";
    private static final String CATEGORY = "//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']";
    private static final String DESCRIPTION = "/properties/property[@name='org.eclipse.equinox.p2.description']/@value";

    private static final Pattern NATIVE_NAME = Pattern.compile(".*\\.(so(\\.\\d+)*|dll|dylib|jnilib|exe)");

    /** The first bytes of ELF, Windows and Mach-O programs. */
    private static final Pattern NATIVE_MAGIC = Pattern.compile("7f454c46|4d5a9000|c[ef]faedfe");

    private static Archive site;

    @BeforeAll
    static void readSite() throws IOException {
        site = Archive.read(Built.SITE);
    }

    @Test
    void isAtMostThirtyMegabytes() throws IOException {
        assertThat(Files.size(Built.SITE)).isLessThanOrEqualTo(30_000_000);
    }

    @Test
    void holdsNoNativeCode() throws IOException {
        assertThat(nativeCodeIn(site)).isEmpty();
    }

    @Test
    void nativeCodeWouldBeFound() throws IOException {
        Path plugins = Built.bareEclipse().resolve("plugins");
        try (var swt = Files.newDirectoryStream(plugins, "org.eclipse.swt.{gtk,win32,cocoa}.*.jar")) {
            assertThat(nativeCodeIn(Archive.read(swt.iterator().next()))).isNotEmpty();
        }
    }

    @Test
    void holdsTheBundlesWithTheirSourcesAndNothingElse() throws Exception {
        List<String> expected = new ArrayList<>(BUNDLES);
        BUNDLES.forEach(bundle -> expected.add(bundle + ".source"));
        assertThat(metadata("//artifact[@classifier='osgi.bundle']/@id")).containsExactlyInAnyOrderElementsOf(expected);
        for (String bundle : BUNDLES) {
            Archive sources = bundle(bundle + ".source");
            assertThat(sources.names()).as(bundle).anyMatch(name -> name.endsWith(".java"));
            assertThat(sources.manifest().getMainAttributes().getValue("Eclipse-SourceBundle"))
                    .startsWith(bundle + ";");
        }
    }

    @Test
    void offersEverythingInADescribedCategory() throws Exception {
        assertThat(metadata(CATEGORY + DESCRIPTION)).hasSameSizeAs(metadata(CATEGORY));
        assertThat(metadata(CATEGORY + "/requires/required/@name"))
                .contains("org.texnib.feature.feature.group", "org.texnib.engines.feature.feature.group")
                .hasSize(2 + BUNDLES.size());
        assertThat(metadata(FEATURE + DESCRIPTION)).singleElement().asString().contains("LaTeX");
    }

    @Test
    void showsEveryLicenceBeforeInstalling() throws Exception {
        assertThat(metadata(FEATURE + "/licenses/license"))
                .singleElement()
                .asString()
                .contains("Eclipse Public License 2.0", "NON-COMMERCIAL", "JLaTeXMath", "GNU General Public License");
    }

    @Test
    void bundlesCarryTheirLicences() throws IOException {
        assertThat(bundle("org.texnib.jlatexmath").names()).contains("META-INF/LICENSE", "META-INF/COPYING");
        assertThat(bundle("org.texnib.engines").names()).contains("META-INF/LICENSE", "META-INF/NOTICE");
        assertThat(bundle("org.texnib.recognition").names()).contains("META-INF/LICENSE", "META-INF/NOTICE");
        assertThat(bundle("org.texnib.texlipse").names()).contains("LICENSE", "NOTICE");
        assertThat(bundle("org.texnib.ui").names()).contains("LICENSE", "NOTICE");
    }

    @Test
    void everyRequirementHasALowerAndAnUpperBound() throws Exception {
        // Eclipse exports its packages without versions, so those can only be bounded through their bundles.
        String bounded = "//required[@namespace='osgi.bundle' or starts-with(@name, 'org.texnib')"
                + " or starts-with(@name, 'org.scilab')]";
        assertThat(metadata(bounded)).isNotEmpty();
        assertThat(metadata(bounded + "[not(contains(@range, ',')) or starts-with(@range, '[0.0.0,')]/@name"))
                .isEmpty();
    }

    @Test
    void theLibraryNeedsOnlyJava() throws Exception {
        assertThat(
                        metadata(
                                "//unit[@id='org.texnib.recognition' or @id='org.texnib.latex']/requires/required[not(@optional)]/@name"))
                .allMatch(name -> name.matches("org\\.texnib\\.latex|javax\\..*|org\\.w3c\\.dom.*|org\\.xml\\.sax.*"));
    }

    private static Archive bundle(String id) throws IOException {
        return site.nested(site.names().stream()
                .filter(name -> name.startsWith("plugins/" + id + "_"))
                .findFirst()
                .orElseThrow());
    }

    private static List<String> metadata(String query) throws IOException, XPathExpressionException {
        InputSource content = new InputSource(
                new ByteArrayInputStream(site.nested("content.jar").file("content.xml")));
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(query, content, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }

    private static List<String> nativeCodeIn(Archive archive) throws IOException {
        List<String> found = new ArrayList<>();
        for (String name : archive.names()) {
            byte[] bytes = archive.file(name);
            String magic = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
            if (name.endsWith(".jar") || name.endsWith(".zip")) {
                found.addAll(nativeCodeIn(Archive.of(bytes)));
            } else if (NATIVE_NAME.matcher(name).matches()
                    || NATIVE_MAGIC.matcher(magic).matches()) {
                found.add(name);
            }
        }
        return found;
    }
}
