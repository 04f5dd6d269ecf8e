package org.texnib.install;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A private copy of the bare Eclipse, with a user's home and workspace beside it. */
record Eclipse(Path folder) {
    static Eclipse copyTo(Path folder) throws IOException {
        Eclipse eclipse = new Eclipse(folder);
        Path original = Built.bareEclipse();
        try (Stream<Path> paths = Files.walk(original)) {
            for (Path path : paths.toList()) {
                Files.copy(path, eclipse.installation().resolve(original.relativize(path)));
            }
        }
        Files.createDirectory(eclipse.home());
        return eclipse;
    }

    Path installation() {
        return folder.resolve("eclipse");
    }

    Path home() {
        return folder.resolve("home");
    }

    /** Runs the p2 director on this installation. */
    void director(String... arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("-application", "org.eclipse.equinox.p2.director"));
        all.addAll(List.of(arguments));
        start(List.of(), all).output();
    }

    /** Starts the workbench, replays the sample ink through the panel and returns what the driver printed. */
    String replay(String paperName) throws IOException, InterruptedException {
        Path paper = folder.resolve(paperName);
        List<String> properties = List.of(
                "-Dtexnib.demo.paper=" + Files.copy(Built.SAMPLE_PAPER, paper),
                "-Dtexnib.demo.replay=" + Built.SAMPLE_INK,
                "-Dtexnib.demo.screenshot=" + folder.resolve("screenshot.png"));
        return start(properties, List.of()).output();
    }

    /** The version of each bundle that the next start loads. */
    Map<String, String> bundles() throws IOException {
        Path list = installation().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        Map<String, String> versions = new TreeMap<>();
        for (String line : Files.readAllLines(list)) {
            if (!line.startsWith("#")) {
                String[] fields = line.split(",");
                versions.merge(fields[0], fields[1], (first, second) -> first + " and " + second);
            }
        }
        return versions;
    }

    private Command.Result start(List<String> properties, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(Command.JAVA, "-XX:TieredStopAtLevel=1", "-Duser.home=" + home()));
        if (System.getProperty("os.name").startsWith("Mac")) {
            words.add("-XstartOnFirstThread");
        }
        words.addAll(properties);
        words.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
        words.addAll(List.of("-data", home().resolve("workspace").toString()));
        words.addAll(arguments);
        return Command.run(folder, words);
    }

    private Path launcher() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(installation().resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }
}
