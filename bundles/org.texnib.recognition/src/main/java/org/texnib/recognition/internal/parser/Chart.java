package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.internal.parser.Links.Link;

/** One pass of CYK over sets of strokes, from small sets to large. No order of writing is assumed. */
final class Chart {
    private record Cell(int nonterminal, int first, StrokeSet strokes) {}

    private final Grammar grammar;
    private final Scores scores;
    private final Beam beam;
    private final Links links;
    private final OutsideEstimate outlook;

    /** By number of strokes. */
    private final List<PriorityQueue<Entry>> proposed = new ArrayList<>();

    /** By first symbol, then nonterminal. */
    private final List<List<Entry>> accepted = new ArrayList<>();

    private long proposals;

    Chart(Grammar grammar, Scores scores, Constraints constraints, Beam beam) {
        this.grammar = grammar;
        this.scores = scores;
        this.beam = beam;
        links = new Links(scores, constraints, beam);
        outlook = new OutsideEstimate(grammar, scores, links);
        for (int size = 0; size <= scores.strokes(); size++) {
            proposed.add(new PriorityQueue<>(Comparator.comparingDouble(Entry::regret)));
        }
        for (int i = scores.hypotheses().size() * grammar.nonterminals(); i > 0; i--) {
            accepted.add(new ArrayList<>());
        }
        proposeSymbols();
        for (int size = 1; size <= scores.strokes(); size++) {
            acceptBest(proposed.get(size), size);
        }
    }

    /** The entries that are whole formulae on all the strokes, the best first. */
    List<Entry> complete() {
        return formulae().stream()
                .filter(entry -> entry.strokes().size() == scores.strokes())
                .sorted(Comparator.comparingDouble(Entry::regret))
                .toList();
    }

    /** The entries that are whole formulae on any strokes. */
    List<Entry> formulae() {
        List<Entry> formulae = new ArrayList<>();
        for (int first = 0; first < scores.hypotheses().size(); first++) {
            formulae.addAll(accepted(first, Grammar.START));
        }
        return formulae;
    }

    private void proposeSymbols() {
        for (int h = 0; h < scores.hypotheses().size(); h++) {
            Hypothesis hypothesis = scores.hypotheses().get(h);
            for (Rule.Terminal rule : grammar.terminals()) {
                for (Candidate candidate : hypothesis.candidates()) {
                    if (rule.roles().contains(candidate.role())) {
                        propose(rule, h, hypothesis.strokes(), List.of(), candidate.logProb());
                        break;
                    }
                }
            }
        }
    }

    private void acceptBest(PriorityQueue<Entry> sameSize, int size) {
        Cancellation.check();
        Map<Cell, Integer> rivals = new HashMap<>();
        // Every stroke brings its own few entries of each small size, so longer ink gets more room.
        int room = beam.perSize() + 8 * scores.strokes();
        // In a drawing everything fits everything, so the best entries use up the proposals and the rest are dropped.
        long lastProposal = proposals + (long) beam.perSize() * (5 + scores.strokes() / size);
        while (room > 0 && proposals < lastProposal && !sameSize.isEmpty()) {
            Entry entry = sameSize.poll();
            if (rivals.merge(new Cell(entry.nonterminal(), entry.first(), entry.strokes()), 1, Integer::sum)
                    <= beam.perCell()) {
                accept(entry);
                room--;
            }
        }
        sameSize.clear();
    }

    /** Combines the entry with those accepted before it, so that every pair meets once. */
    private void accept(Entry entry) {
        for (Rule.Unary rule : grammar.withPart(entry.nonterminal())) {
            propose(rule, entry.first(), entry.strokes(), List.of(entry), entry.logProb());
        }
        for (Rule.Binary rule : grammar.withParent(entry.nonterminal())) {
            for (Link link : links.to(entry.first())) {
                if (link.relationBit() == Grammar.bit(rule.relation())) {
                    accepted(link.child(), rule.child()).forEach(child -> combine(rule, entry, child, link));
                }
            }
        }
        for (Rule.Binary rule : grammar.withChild(entry.nonterminal())) {
            for (Link link : links.from(entry.first())) {
                if (link.relationBit() == Grammar.bit(rule.relation())) {
                    accepted(link.parent(), rule.parent()).forEach(parent -> combine(rule, parent, entry, link));
                }
            }
        }
        List<Entry> cell = accepted(entry.first(), entry.nonterminal());
        cell.add(entry);
        if (cell.size() > beam.perSize() / 4) {
            cell.remove(worst(cell));
        }
    }

    private static int worst(List<Entry> entries) {
        int worst = 0;
        for (int i = 1; i < entries.size(); i++) {
            worst = entries.get(i).regret() > entries.get(worst).regret() ? i : worst;
        }
        return worst;
    }

    private void combine(Rule.Binary rule, Entry parent, Entry child, Link link) {
        if (!parent.strokes().meets(child.strokes())) {
            double regions = scores.regionsLogProb(
                    child.first(), child.strokes(), rule.relation(), parent.first(), parent.strokes());
            double logProb = parent.logProb() + child.logProb() + link.logProb() + regions;
            propose(rule, parent.first(), parent.strokes().union(child.strokes()), List.of(parent, child), logProb);
        }
    }

    private void propose(Rule rule, int first, StrokeSet strokes, List<Entry> parts, double partsLogProb) {
        double logProb = partsLogProb + scores.ruleLogProb(rule);
        proposals++;
        double regret = outlook.regret(rule.result(), first, strokes, logProb);
        if (regret < beam.regret()) {
            proposed.get(strokes.size()).add(new Entry(rule, first, strokes, parts, logProb, regret));
        }
    }

    private List<Entry> accepted(int first, int nonterminal) {
        return accepted.get(first * grammar.nonterminals() + nonterminal);
    }
}
