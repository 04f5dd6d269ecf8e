package org.texnib.training.synthesis;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.structure.Unfinished;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** How much of real mathematics the symbol table and the grammar can express at all. */
@Command(name = "writable", description = "Counts the arXiv formulae whose every symbol and structure can be read.")
public final class MeasureWritable implements Callable<Integer> {
    private static final int SHOWN = 12;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() throws IOException {
        List<String> formulae = Formulae.lines(options.data().resolve("formulae/arxiv.txt.gz"));
        Map<String, Integer> obstacles = new TreeMap<>();
        formulae.forEach(latex -> obstacle(latex).ifPresent(obstacle -> obstacles.merge(obstacle, 1, Integer::sum)));
        int lost = obstacles.values().stream().mapToInt(Integer::intValue).sum();
        System.out.printf(
                Locale.ROOT,
                "%.1f%% of %d can be written. The commonest obstacles: %s%n",
                100.0 - 100.0 * lost / formulae.size(),
                formulae.size(),
                obstacles.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .limit(SHOWN)
                        .toList());
        return 0;
    }

    /** Fonts are no obstacle, since they come from the paper. */
    private static Optional<String> obstacle(String latex) {
        try {
            return Unfinished.of(Latex.read(latex)).nodes().stream()
                    .filter(node -> !node.symbol().equals(Runs.WORD) && !Writable.isComplete(node))
                    .map(Layout::symbol)
                    .findFirst();
        } catch (LatexException e) {
            return Optional.of("malformed");
        }
    }
}
