package org.texnib.training.garain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.engines.garain.Fusion;
import org.texnib.engines.garain.GarainModel;
import org.texnib.engines.garain.Grouping;
import org.texnib.engines.garain.Levels;
import org.texnib.engines.garain.Regression;
import org.texnib.engines.garain.Rule;
import org.texnib.engines.garain.RuleBase;
import org.texnib.engines.garain.Shape;
import org.texnib.engines.garain.Structure;
import org.texnib.engines.garain.Trace;
import org.texnib.engines.internal.Inks;
import org.texnib.engines.internal.Written;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.glyphs.Glyph;

/** Turns labelled formulae into rules and regressions. */
final class Lessons {
    /** A symbol in more strokes is a slip, or was gone over again. */
    static final int MOST_STROKES = 6;

    /** Among 100,000 symbols: what is assumed of a symbol that the formulae lack. It is that of their rarest. */
    private static final double RARE = 10;

    private Lessons() {}

    static RuleBase rulesOfFormulae(List<Sample> samples) {
        Map<String, List<Shape>> shapes = new TreeMap<>();
        int count = 0;
        for (Sample sample : samples) {
            List<Trace> traces = Trace.of(Inks.inSymbolUnits(sample.ink()));
            for (Layout node : sample.truth().nodes()) {
                if (node.strokes().size() <= MOST_STROKES) {
                    count++;
                    shapes.computeIfAbsent(Written.classOf(node.symbol()), symbol -> new ArrayList<>())
                            .add(shape(traces, node));
                }
            }
        }
        double each = 1e5 / count;
        List<Rule> rules = new ArrayList<>();
        shapes.forEach((symbol, all) -> rules.addAll(Rule.learn(symbol, all, Rule.Source.FORMULAE, each * all.size())));
        return new RuleBase(rules);
    }

    static RuleBase rulesOfRareGlyphs(List<Glyph> glyphs) {
        return rulesOfGlyphs(glyphs, RARE);
    }

    static RuleBase rulesOfGlyphs(List<Glyph> glyphs, double frequency) {
        List<Rule> rules = new ArrayList<>();
        glyphs.stream()
                .filter(glyph -> glyph.ink().strokes().size() <= MOST_STROKES)
                .collect(Collectors.groupingBy(
                        Glyph::symbol,
                        TreeMap::new,
                        Collectors.mapping(glyph -> new Shape(Trace.ofGlyph(glyph.ink())), Collectors.toList())))
                .forEach((symbol, all) -> rules.addAll(Rule.learn(symbol, all, Rule.Source.ALONE, frequency)));
        return new RuleBase(rules);
    }

    static Shape shape(List<Trace> traces, Layout node) {
        return new Shape(node.strokes().stream().map(traces::get).toList());
    }

    /** Fits the fusions and the grouping. The samples must not be in the rules, or every distance would be 0. */
    static GarainModel.Decisions decisions(RuleBase rules, List<Sample> unseen, Regression levels, Random random) {
        RegressionFit ranks = new RegressionFit(2);
        RegressionFit scores = new RegressionFit(2);
        RegressionFit grouping = new RegressionFit(2);
        for (Sample sample : unseen) {
            List<Trace> traces = Trace.of(Inks.inSymbolUnits(sample.ink()));
            Set<List<Integer>> symbols = new HashSet<>();
            for (Layout node : sample.truth().nodes()) {
                symbols.add(node.strokes());
                List<RuleBase.Verdict> verdicts = Fusion.considered(rules.rank(shape(traces, node)));
                for (RuleBase.Verdict verdict : verdicts) {
                    int right = verdict.rule().symbol().equals(Written.classOf(node.symbol())) ? 1 : 0;
                    ranks.add(Fusion.ranks(verdict), right);
                    scores.add(Fusion.scores(verdict, verdicts), right);
                }
            }
            for (Grouping.Run run : Grouping.runs(traces, rules)) {
                List<Integer> strokes =
                        IntStream.range(run.from(), run.to()).boxed().toList();
                grouping.add(run.evidence(), symbols.contains(strokes) ? 1 : 0);
            }
        }
        return new GarainModel.Decisions(ranks.fit(random), scores.fit(random), grouping.fit(random), levels);
    }

    /** Lays out the true symbols, and answers each question about a level from the truth. */
    static Regression levels(List<Sample> samples, Random random) {
        RegressionFit fit = new RegressionFit(Levels.OUTCOMES.size());
        for (Sample sample : samples) {
            Ink ink = Inks.inSymbolUnits(sample.ink());
            List<Layout> nodes = sample.truth().nodes();
            Map<List<Integer>, Layout> byStrokes =
                    nodes.stream().collect(Collectors.toMap(Layout::strokes, node -> node));
            new Structure(question -> {
                        Relation level = level(
                                byStrokes.get(question.base().head().strokes()),
                                question.next().head());
                        fit.add(question.evidence(), Levels.OUTCOMES.indexOf(level));
                        return level;
                    })
                    .of(nodes.stream().map(node -> Written.of(node, ink)).toList());
        }
        return fit.fit(random);
    }

    private static Relation level(Layout base, Written next) {
        return Stream.of(Relation.SUP, Relation.SUB)
                .filter(relation -> base.child(relation).stream()
                        .flatMap(script -> script.nodes().stream())
                        .anyMatch(node -> node.strokes().equals(next.strokes())))
                .findFirst()
                .orElse(Relation.RIGHT);
    }
}
