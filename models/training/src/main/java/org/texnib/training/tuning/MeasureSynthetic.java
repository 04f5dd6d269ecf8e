package org.texnib.training.tuning;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The figures for which there is no real ink. Formulae and glyphs are held back from training. */
@Command(name = "synthetic", description = "Measures tables, and what a document adds, on held-back synthetic ink.")
public final class MeasureSynthetic implements Callable<Integer> {
    private static final int TABLES = 400;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() throws IOException {
        Models models = Models.shipped();
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), Corpus.load(options.data()));
        Dice dice = new Dice(options.seed());
        List<Trial> tables = Stream.generate(() -> synthesiser.table(dice))
                .filter(Trial::fits)
                .limit(TABLES)
                .map(sample -> Trial.of(sample, models))
                .toList();
        long right = tables.stream()
                .filter(trial ->
                        grid(trial.answer(models)).equals(grid(trial.sample().truth())))
                .count();
        System.out.printf(
                Locale.ROOT,
                "Matrices and cases: %.1f%% with every stroke in its cell; %s%n",
                100.0 * right / TABLES,
                Score.of(tables, models));
        documents(synthesiser, dice, models);
        return 0;
    }

    /** The strokes of each cell of each row of each table, after those of the bracket that opens it. */
    static List<List<List<List<Integer>>>> grid(Layout formula) {
        List<List<List<List<Integer>>>> tables = new ArrayList<>();
        for (Layout node : formula.nodes()) {
            if (node.child(Relation.INSIDE).isPresent() && !node.symbol().equals("\\sqrt")) {
                List<List<List<Integer>>> rows = new ArrayList<>(List.of(List.of(node.strokes())));
                node.child(Relation.INSIDE)
                        .get()
                        .table()
                        .forEach(row -> rows.add(
                                row.stream().map(MeasureSynthetic::cellStrokes).toList()));
                tables.add(rows);
            }
        }
        return tables;
    }

    private static List<Integer> cellStrokes(Layout cell) {
        return cell.baseline().stream()
                .map(term ->
                        term.without(Relation.RIGHT).without(Relation.NEXT_CELL).without(Relation.NEXT_ROW))
                .flatMap(term -> term.nodes().stream())
                .flatMap(node -> node.strokes().stream())
                .sorted()
                .toList();
    }

    private void documents(Synthesiser synthesiser, Dice dice, Models models) throws IOException {
        List<List<Layout>> pages =
                Formulae.lines(options.data().resolve("formulae/statproofbook-pages.jsonl.gz")).stream()
                        .map(line -> JsonParser.parseString(line).getAsJsonArray().asList().stream()
                                .map(latex -> Handwritten.letters(Latex.read(latex.getAsString())))
                                .toList())
                        .toList();
        List<Trial> alone = new ArrayList<>();
        List<Trial> onOwnPage = new ArrayList<>();
        List<Trial> onOtherPage = new ArrayList<>();
        for (int p = 0; p < pages.size(); p++) {
            List<Layout> page = pages.get(p);
            List<Layout> other = pages.get((p + pages.size() / 2) % pages.size());
            for (int i = 0; i < page.size(); i++) {
                List<Layout> earlier = page.subList(0, i);
                synthesiser
                        .write(page.get(i), dice)
                        .filter(Trial::fits)
                        .map(sample -> Trial.of(sample, models))
                        .ifPresent(trial -> {
                            alone.add(trial);
                            onOwnPage.add(trial.in(earlier, models));
                            onOtherPage.add(trial.in(other, models));
                        });
            }
        }
        System.out.println("Of " + pages.stream().mapToInt(List::size).sum() + " formulae on " + pages.size()
                + " pages, " + alone.size() + " can be written");
        System.out.println("With no document: " + Score.of(alone, models));
        System.out.println("After the earlier formulae of their page: " + Score.of(onOwnPage, models));
        System.out.println("In an unrelated page: " + Score.of(onOtherPage, models));
    }
}
