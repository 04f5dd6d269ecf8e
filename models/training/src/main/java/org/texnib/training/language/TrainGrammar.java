package org.texnib.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Parser;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Tries a grammar by constrained parsing: each expression is parsed with its truth as corrections. */
@Command(
        name = "grammar",
        description =
                "Counts the expressions that a grammar parses. If its rules have probabilities, estimates them in place.")
public final class TrainGrammar implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Parameters(paramLabel = "FILE", description = "The grammar: grammar/math.grammar.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.forTraining(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        // CROHME has no accent and no table, so as much synthetic ink joins it.
        Stream<Sample> synthetic = Stream.generate(() -> synthesiser.invention(dice))
                .limit(corpus.training().size());
        List<Layout> truths = Stream.concat(corpus.training().stream(), synthetic)
                .filter(sample -> sample.ink().strokes().size() <= StrokeSet.CAPACITY)
                .map(Sample::truth)
                .toList();
        String text = Files.readString(file);
        Grammar grammar = GrammarReader.read(text);
        List<List<Rule>> derivations =
                truths.stream().map(truth -> derivation(grammar, truth)).toList();
        Files.writeString(
                file,
                withProbabilities(
                        text, derivations.stream().flatMap(List::stream).toList()));
        System.out.println(
                derivations.stream().filter(d -> !d.isEmpty()).count() + " of " + truths.size() + " expressions parse");
        return 0;
    }

    /** The rules that derive the tree; none if the grammar cannot. */
    static List<Rule> derivation(Grammar grammar, Layout truth) {
        List<Correction> corrections = new ArrayList<>();
        List<Hypothesis> symbols = new ArrayList<>();
        for (Layout node : truth.nodes()) {
            Candidate symbol = new Candidate(node.symbol(), Symbols.standard().role(node.symbol()), 0);
            symbols.add(new Hypothesis(StrokeSet.of(node.strokes()), List.of(symbol)));
            node.children()
                    .forEach((relation, child) ->
                            corrections.add(new Correction.Attach(child.strokes(), relation, node.strokes())));
        }
        return new Parser(grammar)
                .parse(new Indifferent(symbols), new Constraints(corrections), strokes -> 0)
                .get(0)
                .rules();
    }

    /** Relative frequencies, with one added to each count so that no rule is lost, for the rules that have one. */
    public static String withProbabilities(String text, List<Rule> used) {
        Map<Integer, Integer> byLine = new HashMap<>();
        Map<Integer, Integer> byResult = new HashMap<>();
        List<Rule> rules = GrammarReader.read(text).rules();
        Stream.concat(rules.stream(), used.stream()).forEach(rule -> {
            byLine.merge(rule.line(), 1, Integer::sum);
            byResult.merge(rule.result(), 1, Integer::sum);
        });
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (Rule rule : rules) {
            double probability = Math.max(1e-6, (double) byLine.get(rule.line()) / byResult.get(rule.result()));
            String number = String.format(Locale.ROOT, "%.6f", probability);
            lines.set(
                    rule.line() - 1,
                    lines.get(rule.line() - 1).replaceFirst("^([^#]*\\s)[.\\d][^\\s#]*(?=\\s*(#|$))", "$1" + number));
        }
        return String.join("\n", lines) + "\n";
    }

    /** Scores that leave everything to the constraints. The first hypothesis is the root. */
    private record Indifferent(List<Hypothesis> hypotheses) implements Scores {
        private static final double NEVER = -1000;

        @Override
        public int strokes() {
            return hypotheses.stream().mapToInt(h -> h.strokes().size()).sum();
        }

        @Override
        public double linkLogProb(int child, Relation relation, int parent) {
            return child == 0 ? NEVER : 0;
        }

        @Override
        public double rootLogProb(int hypothesis) {
            return 0;
        }
    }
}
