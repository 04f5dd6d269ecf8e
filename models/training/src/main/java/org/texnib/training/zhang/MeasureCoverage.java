package org.texnib.training.zhang;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.texnib.engines.zhang.Element;
import org.texnib.engines.zhang.StrokeGraph;
import org.texnib.evaluation.graph.Found;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.training.corpus.Trees;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ./texnib train zhang-coverage}. */
@Command(
        name = "zhang-coverage",
        description = "Measures how much of the truth the zhang engine's graph and trees hold (Tables 4 and 5).")
public final class MeasureCoverage implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ZIP_OR_FOLDER", description = "Ink with CROHME's symbol groups.")
    private Path corpus;

    @Override
    public Integer call() throws IOException {
        List<Sample> samples = Samples.readAll(corpus).stream()
                .filter(sample -> sample.isSegmented() && Trees.sharesNoStroke(sample.truth()))
                .map(sample -> Trees.keepStrokesOf(sample, sample.truth()))
                .toList();
        if (samples.isEmpty()) {
            throw new ParameterException(command.commandLine(), "No ink in " + corpus + " is grouped into symbols");
        }
        PrintWriter out = command.commandLine().getOut();
        out.println(samples.size() + " expressions; recall and precision in per cent");
        out.printf("%-12s %15s %15s %15s%n", "", "segments", "with class", "relations");
        measure(samples)
                .forEach((name, row) -> out.printf(
                        "%-12s %s %s %s%n", name, cell(row.segments()), cell(row.classes()), cell(row.relations())));
        out.flush();
        return 0;
    }

    static Map<String, Coverage> measure(List<Sample> samples) {
        Map<String, Coverage> table = new LinkedHashMap<>();
        for (Sample sample : samples) {
            Truth truth = new Truth(sample.truth());
            int strokes = sample.ink().strokes().size();
            edgeSets(new StrokeGraph(sample.ink()))
                    .forEach((name, edges) -> table.merge(name, Coverage.of(truth, strokes, edges), Coverage::plus));
        }
        return table;
    }

    private static Map<String, List<Element>> edgeSets(StrokeGraph graph) {
        Map<String, List<Element>> sets = new LinkedHashMap<>();
        sets.put("Graph G", graph.edges());
        sets.put("Tree-Time", graph.timeTree().edges());
        sets.put("Tree-Left-R1", graph.leftTree().edges());
        sets.put("Tree-0-R1", graph.firstTree().edges());
        sets.put(
                "Merge3",
                graph.trees().stream().flatMap(tree -> tree.edges().stream()).toList());
        return sets;
    }

    private static String cell(Found found) {
        return String.format(Locale.ROOT, "%7.2f %7.2f", 100 * found.recall(), 100 * found.precision());
    }
}
