package org.texnib.engines.alvaro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.texnib.engines.alvaro.Derivation.Structure;
import org.texnib.engines.alvaro.RelationModel.Placed;
import org.texnib.recognition.Correction;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.internal.parser.Beam;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Parse;
import org.texnib.recognition.internal.parser.Parse.Node;
import org.texnib.recognition.internal.parser.Parser;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One run of the parsing algorithm of section 6. */
public final class Search {
    /**
     * One attempt to parse.
     *
     * @param leastLink see {@link ChartScores}
     * @param regret the beam's for no strokes; the ambiguities of each stroke add to it
     */
    private record Pass(double leastLink, double regret, double regretPerStroke, int links, int perCell, int perSize) {
        List<Beam> beams(int strokes) {
            return List.of(new Beam(regret + regretPerStroke * strokes, links, perCell, perSize));
        }
    }

    /** A pass runs only if those before it found no parse. */
    private static final List<Pass> PASSES =
            List.of(new Pass(-7, 6, 0.7, 20, 2, 200), new Pass(Double.NEGATIVE_INFINITY, 60, 1, 24, 1, 480));

    private final Evidence evidence;
    private final Models models;
    private final Parameters parameters;
    private final Constraints constraints;
    private final SymbolModel symbols;
    private final RelationModel relations;

    /** The evidence must come from the same networks and segmentation model. */
    public Search(Evidence evidence, Models models, Parameters parameters, List<Correction> corrections) {
        this.evidence = evidence;
        this.models = models;
        this.parameters = parameters;
        constraints = new Constraints(corrections);
        symbols = new SymbolModel(evidence, models, parameters, constraints);
        relations = new RelationModel(evidence.geometry(), models.statistics());
    }

    /** The parses, and the best of them with one symbol changed; the best first, and at least one. */
    public List<Derivation> derivations() {
        List<Parse> parses = parses();
        List<Derivation> derivations = new ArrayList<>();
        for (Parse parse : parses) {
            derivations.add(derivation(parse.root(), Search::likeliest, structure(parse)));
        }
        Node root = parses.get(0).root();
        Structure best = derivations.get(0).structure();
        for (Node changed : nodes(root)) {
            for (Candidate other :
                    changed.candidates().subList(1, changed.candidates().size())) {
                derivations.add(derivation(root, node -> node == changed ? other : likeliest(node), best));
            }
        }
        record Scored(Derivation derivation, double logProb) {}
        return derivations.stream()
                .map(derivation -> new Scored(derivation, derivation.logProb(parameters)))
                .sorted(Comparator.comparingDouble(scored -> -scored.logProb))
                .map(Scored::derivation)
                .toList();
    }

    /** A symbol's confidence is its probability by equation 5. */
    List<SymbolChoices> choices(Derivation derivation) {
        List<Layout> nodes = derivation.layout().nodes();
        List<SymbolChoices> choices = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Layout node = nodes.get(i);
            List<String> names = new ArrayList<>(List.of(node.symbol()));
            symbols.candidates(StrokeSet.of(node.strokes())).stream()
                    .map(Candidate::symbol)
                    .filter(name -> !name.equals(node.symbol()))
                    .forEach(names::add);
            SymbolFactors factors = derivation.symbols().get(i);
            double confidence = Math.min(1, parameters.interpolate(factors.online(), factors.offline()));
            choices.add(new SymbolChoices(node.strokes(), confidence, names));
        }
        return choices;
    }

    private List<Parse> parses() {
        List<Hypothesis> hypotheses = symbols.hypotheses();
        List<Parse> parses = List.of();
        for (Pass pass : PASSES) {
            parses = new Parser(models.grammar(), pass.beams(evidence.strokes()))
                    .parse(
                            new ChartScores(hypotheses, relations, parameters, constraints, pass.leastLink),
                            constraints,
                            strokes -> evidence.geometry().box(strokes).left());
            // Pieces that were merely put in a row have no derivation.
            if (!parses.get(0).rules().isEmpty()) {
                break;
            }
        }
        return parses;
    }

    private static Candidate likeliest(Node node) {
        return node.candidates().get(0);
    }

    private Derivation derivation(Node root, Function<Node, Candidate> choice, Structure structure) {
        List<SymbolFactors> factors = new ArrayList<>();
        return new Derivation(layout(root, choice, factors), factors, structure);
    }

    private Layout layout(Node node, Function<Node, Candidate> choice, List<SymbolFactors> factors) {
        String symbol = choice.apply(node).symbol();
        factors.add(symbols.factors(node.strokes(), symbol));
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, layout(child, choice, factors)));
        // Where nothing parses, the symbols come in a row, and a bar with nothing over it is a minus.
        boolean bare = !children.containsKey(Relation.ABOVE)
                && constraints.label(node.strokes()).isEmpty();
        return new Layout(bare ? Classes.of(symbol) : symbol, node.strokes().toList(), children);
    }

    private Structure structure(Parse parse) {
        Structure sum = new Structure(parse.rulesLogProb(), 0, 0, relations.rootLogProb(place(parse.root())));
        for (Node node : nodes(parse.root())) {
            for (Relation relation : node.children().keySet()) {
                sum = sum.plus(structure(node, relation));
            }
        }
        return sum;
    }

    /** Finite even for pieces that were put in a row against the models, so that any reading has a score. */
    private Structure structure(Node node, Relation relation) {
        Node child = node.children().get(relation);
        StrokeSet region = strokes(child);
        StrokeSet term = strokes(node).minus(region);
        Placed parent = place(node);
        Placed first = place(child);
        return new Structure(
                0,
                finite(relations.relationLogProb(first, region, relation, parent, term)),
                finite(relations.penaltyLogProb(region, relation, parent, term)),
                finite(relations.linkLogProb(first, relation, parent)));
    }

    private static double finite(double logProb) {
        return Double.isFinite(logProb) ? logProb : ChartScores.OVERRULED;
    }

    private Placed place(Node node) {
        return relations.place(node.strokes(), likeliest(node));
    }

    private static StrokeSet strokes(Node node) {
        StrokeSet strokes = node.strokes();
        for (Node child : node.children().values()) {
            strokes = strokes.union(strokes(child));
        }
        return strokes;
    }

    private static List<Node> nodes(Node root) {
        List<Node> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).children().values());
        }
        return nodes;
    }
}
