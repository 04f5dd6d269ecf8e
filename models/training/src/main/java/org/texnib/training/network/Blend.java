package org.texnib.training.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Averages a network's weights before and after a run, which evens out the noise of both. */
@Command(name = "blend", description = "Averages the weights of a network and of one that was trained on from it.")
public final class Blend implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "EARLIER", description = "The weights that the run started from.")
    private Path earlier;

    @Parameters(index = "1", paramLabel = "LATER", description = "The weights that it ended with.")
    private Path later;

    @Parameters(index = "2", paramLabel = "FILE", description = "Where to write the mean.")
    private Path file;

    @Option(names = "--share", defaultValue = "0.6", description = "The later weights' share (${DEFAULT-VALUE}).")
    private float share;

    @Override
    public Integer call() throws IOException {
        Weights mean = of(Weights.parse(Files.readAllBytes(earlier)), Weights.parse(Files.readAllBytes(later)), share);
        AtomicFiles.write(file, mean.toBytes());
        return 0;
    }

    static Weights of(Weights earlier, Weights later, float share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The share must be from 0 to 1, not " + share);
        }
        if (!earlier.labels().equals(later.labels()) || !shapes(earlier).equals(shapes(later))) {
            throw new IllegalArgumentException("The two networks differ in their symbols or their layers");
        }
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        earlier.matrices().forEach((name, before) -> {
            Matrix mean = Matrix.zeros(before.rows(), before.columns());
            Vectors.addScaled(mean.values(), 1 - share, before.values());
            Vectors.addScaled(mean.values(), share, later.matrix(name).values());
            matrices.put(name, mean);
        });
        return new Weights(earlier.labels(), matrices);
    }

    private static Map<String, List<Integer>> shapes(Weights weights) {
        Map<String, List<Integer>> shapes = new LinkedHashMap<>();
        weights.matrices().forEach((name, matrix) -> shapes.put(name, List.of(matrix.rows(), matrix.columns())));
        return shapes;
    }
}
