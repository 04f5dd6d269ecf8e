package org.texnib.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the build leaves its results. */
final class Built {
    static final Path CHECKOUT = Path.of(System.getProperty("texnib.root"));
    static final String VERSION = System.getProperty("texnib.version");
    static final String QUALIFIER = System.getProperty("texnib.qualifier");

    static final Path SITE = CHECKOUT.resolve("releng/org.texnib.site/target/org.texnib.site-" + VERSION + ".zip");
    static final Path COMMAND_LINE = CHECKOUT.resolve("bundles/org.texnib.cli/target/texnib-" + VERSION + ".zip");
    static final Path LIBRARY = CHECKOUT.resolve(
            "bundles/org.texnib.recognition/target/library/org.texnib.recognition-" + VERSION + ".jar");
    static final Path DRIVER_REPOSITORY = CHECKOUT.resolve("releng/org.texnib.demo/target/repository");

    static final Path SAMPLE_PAPER = CHECKOUT.resolve("releng/org.texnib.demo.driver/samples/paper.tex");
    static final Path SAMPLE_INK = CHECKOUT.resolve("releng/org.texnib.demo.driver/samples/formula.inkml");
    static final String SAMPLE_LATEX = "x = \\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}";

    private Built() {}

    /** One of the recognition library's files, such as {@code ".pom"} or {@code "-sources.jar"}. */
    static Path library(String ending) {
        return CHECKOUT.resolve("bundles/org.texnib.recognition/target/org.texnib.recognition-" + VERSION + ending);
    }

    /** The Eclipse without TeXnib. Its depth below {@code products} depends on the system. */
    static Path bareEclipse() throws IOException {
        try (Stream<Path> paths = Files.walk(CHECKOUT.resolve("releng/org.texnib.demo/target/products"))) {
            return paths.filter(path -> path.endsWith("plugins"))
                    .findFirst()
                    .orElseThrow()
                    .getParent();
        }
    }
}
