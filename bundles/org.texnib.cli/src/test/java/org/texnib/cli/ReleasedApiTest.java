package org.texnib.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.texnib.engines.Engines;
import org.texnib.recognition.Recognizer;

/** What has been released stays. The lists may gain lines, and never lose one. */
class ReleasedApiTest {
    @TestFactory
    Stream<DynamicTest> exportedClassesKeepTheirSignatures() throws IOException {
        return linesBySubject("released-api.txt").entrySet().stream()
                .map(type -> DynamicTest.dynamicTest(
                        type.getKey(),
                        () -> assertThat(Signatures.of(Class.forName(type.getKey())))
                                .containsAll(type.getValue())));
    }

    @TestFactory
    Stream<DynamicTest> commandsKeepTheirOptions() throws IOException {
        return linesBySubject("released-options.txt").entrySet().stream()
                .map(command -> DynamicTest.dynamicTest(
                        command.getKey(),
                        () -> assertThat(optionsOf(command.getKey())).containsAll(command.getValue())));
    }

    @Test
    void enginesKeepTheirNames() {
        assertThat(Engines.names())
                .contains("alvaro", "zhang", "garain", "garain-devanagari", "bhuta", "bhuta-stack", "bhuta-baseline");
    }

    private static List<String> optionsOf(String command) {
        StringWriter help = new StringWriter();
        PrintWriter out = new PrintWriter(help);
        Main.run(Recognizer::standard, new Console(out, out, false), command, "--help");
        return Stream.of(help.toString().split("[^\\w-]+"))
                .filter(word -> word.startsWith("-"))
                .map(option -> command + ": " + option)
                .toList();
    }

    private static Map<String, List<String>> linesBySubject(String resource) throws IOException {
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/" + resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(':'))));
        }
    }
}
