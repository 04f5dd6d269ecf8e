package org.texnib.training.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The data and the stages of a training run. The header of {@code manifest.txt} explains the notation. */
record Manifest(List<Data> data, List<Stage> stages) {
    private static final String HEADER = "texnib manifest 1";
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern FILE = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*){0,8}");
    private static final List<String> FIELDS = List.of("run", "copy", "resume", "makes");

    /** A file of the corpora, and the SHA-256 that it had when the shipped models were trained. */
    record Data(String path, String checksum, String description) {}

    /**
     * One trainer's run.
     *
     * @param copy shipped files that it changes in place
     * @param resume a file that shows that it was begun, and then the options that make it go on
     * @param makes the models that it leaves in its folder
     */
    record Stage(String name, List<String> run, List<String> copy, List<String> resume, List<String> makes) {}

    static Manifest shipped() throws IOException {
        try (InputStream in = Manifest.class.getResourceAsStream("manifest.txt")) {
            return parse("manifest.txt", new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** Refuses a mistake with the file's name and the line. */
    static Manifest parse(String file, String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw new IllegalArgumentException(file + ": the first line must be '" + HEADER + "'");
        }
        List<Data> data = new ArrayList<>();
        Map<String, Map<String, List<String>>> stages = new LinkedHashMap<>();
        Map<String, List<String>> fields = new HashMap<>();
        for (int i = 1; i < lines.size(); i++) {
            List<String> words = List.of(lines.get(i).split("\\s+"));
            String key = words.get(0);
            List<String> rest = words.subList(1, words.size());
            String place = file + ", line " + (i + 1);
            if (key.equals("data")) {
                require(
                        rest.size() > 2 && isFile(rest.get(0)) && rest.get(1).matches("[0-9a-f]{64}"),
                        place,
                        "data needs a relative path, a SHA-256 and a description");
                data.add(new Data(rest.get(0), rest.get(1), String.join(" ", rest.subList(2, rest.size()))));
            } else if (key.equals("stage")) {
                require(
                        rest.size() == 1 && NAME.matcher(rest.get(0)).matches() && !stages.containsKey(rest.get(0)),
                        place,
                        "a stage needs a name of its own, in small letters, digits and hyphens");
                fields = new HashMap<>();
                stages.put(rest.get(0), fields);
            } else if (!key.isEmpty() && !key.startsWith("#")) {
                require(
                        FIELDS.contains(key),
                        place,
                        "'" + key + "' is none of data, stage, " + String.join(", ", FIELDS));
                require(
                        !stages.isEmpty() && !rest.isEmpty() && !fields.containsKey(key),
                        place,
                        "a stage has one '" + key + "', which must not be empty");
                require(
                        !List.of("copy", "makes").contains(key) || rest.stream().allMatch(Manifest::isFile),
                        place,
                        "'" + key + "' needs relative paths");
                fields.put(key, rest);
            }
        }
        require(!stages.isEmpty(), file, "it has no stage");
        return new Manifest(
                data,
                stages.entrySet().stream()
                        .map(entry -> stage(file, entry.getKey(), entry.getValue()))
                        .toList());
    }

    private static Stage stage(String file, String name, Map<String, List<String>> fields) {
        require(fields.containsKey("run"), file, "the stage " + name + " has no 'run'");
        return new Stage(
                name,
                fields.get("run"),
                fields.getOrDefault("copy", List.of()),
                fields.getOrDefault("resume", List.of()),
                fields.getOrDefault("makes", List.of()));
    }

    private static boolean isFile(String path) {
        return FILE.matcher(path).matches();
    }

    private static void require(boolean holds, String place, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(place + ": " + rule);
        }
    }
}
