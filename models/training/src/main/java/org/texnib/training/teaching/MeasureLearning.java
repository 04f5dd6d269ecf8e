package org.texnib.training.teaching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.texnib.evaluation.truth.Alignment;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.corpus.Trees;
import org.texnib.training.corpus.Writers;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures learning from accepted formulae. Each formula is read after a random choice of its writer's others. */
@Command(name = "learning", description = "Measures what is learnt from accepted formulae, also with mistakes in them.")
public final class MeasureLearning implements Callable<Integer> {
    private static final int MISTAKE_ONE_IN = 10;

    /** So many formulae are read with one profile, if the writer has enough to spare. */
    private static final int MOST_IN_FOLD = 12;

    @Option(names = "--after", split = ",", defaultValue = "10,20,100", description = "Formulae (${DEFAULT-VALUE}).")
    private List<Integer> counts;

    @Option(names = "--draws", defaultValue = "2", description = "Random choices of them (${DEFAULT-VALUE}).")
    private int draws;

    @Option(
            names = "--writer",
            paramLabel = "REGEX",
            defaultValue = "",
            description = "Its first group finds the writer in a file's name. Without it there is one writer.")
    private Pattern writer;

    @Parameters(paramLabel = "SET", description = "A zip or folder of labelled ink.")
    private Path set;

    private final Map<Sample, Layout> accepted = new IdentityHashMap<>();
    private final Map<Sample, Tally> untaught = new IdentityHashMap<>();

    @Override
    public Integer call() throws IOException {
        List<List<Sample>> writers = Writers.of(Samples.readAll(set), writer);
        for (int count : counts) {
            List<List<Sample>> enough =
                    writers.stream().filter(own -> own.size() > count).toList();
            if (enough.isEmpty()) {
                System.out.printf(Locale.ROOT, "After %d: no writer has so many%n", count);
            } else {
                measure(enough, count);
            }
        }
        return 0;
    }

    private void measure(List<List<Sample>> writers, int count) {
        Dice dice = new Dice(count);
        Tally before = Tally.NONE;
        Tally after = Tally.NONE;
        Tally misled = Tally.NONE;
        for (int draw = 0; draw < draws; draw++) {
            for (List<Sample> writer : writers) {
                List<Sample> own = new ArrayList<>(writer);
                Collections.shuffle(own, dice.fork());
                int fold = Math.min(MOST_IN_FOLD, own.size() - count);
                for (int first = 0; first < own.size(); first += fold) {
                    List<Sample> others = new ArrayList<>(own);
                    List<Sample> part = others.subList(first, Math.min(own.size(), first + fold));
                    List<Sample> read = List.copyOf(part);
                    part.clear();
                    Collections.shuffle(others, dice.fork());
                    for (Sample sample : read) {
                        before = before.plus(
                                untaught.computeIfAbsent(sample, key -> Tally.of(List.of(key), Profile.empty())));
                    }
                    after = after.plus(Tally.of(read, profile(others.subList(0, count), false, dice)));
                    misled = misled.plus(Tally.of(read, profile(others.subList(0, count), true, dice)));
                }
            }
        }
        System.out.printf(Locale.ROOT, "After %d, %d writers: %s%n", count, writers.size(), before.against(after));
        System.out.printf(Locale.ROOT, "  with a mistake in one in ten: %s%n", before.against(misled));
    }

    private Profile profile(List<Sample> samples, boolean mistakes, Dice dice) {
        Profile profile = Profile.empty();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            Layout layout = accepted.computeIfAbsent(sample, key -> Alignment.of(key, Recognizer.standard()));
            boolean wrong = mistakes && i % MISTAKE_ONE_IN == MISTAKE_ONE_IN - 1;
            profile = profile.withFormula(sample.ink(), wrong ? mistaken(sample, layout, dice) : layout);
        }
        return profile;
    }

    /** One symbol gets its likeliest wrong name, which is the mistake that is overlooked and that misleads most. */
    private static Layout mistaken(Sample sample, Layout layout, Dice dice) {
        Map<List<Integer>, List<String>> names = new HashMap<>();
        for (SymbolChoices choice :
                Recognizer.standard().recognize(sample.ink()).choices()) {
            names.put(choice.strokes(), choice.symbols());
        }
        List<Layout> nodes = layout.nodes().stream()
                .filter(node -> !node.strokes().isEmpty()
                        && names.getOrDefault(node.strokes(), List.of()).size() > 1)
                .toList();
        if (nodes.isEmpty()) {
            return layout;
        }
        Layout chosen = dice.among(nodes);
        String wrong = names.get(chosen.strokes()).stream()
                .filter(name -> !name.equals(chosen.symbol()))
                .findFirst()
                .orElseThrow();
        return Trees.map(layout, node -> node.strokes().equals(chosen.strokes()) ? Trees.renamed(node, wrong) : node);
    }
}
