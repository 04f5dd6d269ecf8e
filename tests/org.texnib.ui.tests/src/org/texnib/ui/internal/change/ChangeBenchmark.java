package org.texnib.ui.internal.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.editing.internal.change.Revision;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.latex.internal.document.FormulaPlace;
import org.texnib.latex.internal.document.Scanner;
import org.texnib.latex.internal.document.Sources;
import org.texnib.latex.internal.document.Switches;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.rewrite.Replacement;
import org.texnib.latex.internal.rewrite.Rewriter;
import org.texnib.recognition.document.Formula;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Takes formulae of three books, changes one symbol of each, and writes the true symbol back in one writer's real
 * glyphs: over the wrong one, into a space opened for it, or as a script. Run it by name; it prints its figures.
 */
class ChangeBenchmark {
    private static final List<String> CHAPTERS =
            List.of("basic-analysis/ch-metric.tex", "diffyqs/ch-systems.tex", "yellow-paper/Paper.tex");
    /** The recogniser has learnt from these, so they are only typeset. */
    private static final List<String> LARGE_BOOKS =
            List.of("stacks/algebra.tex", "open-logic/content/sets-functions-relations/sets/basics.tex");

    private static final int FORMULAE = 300;
    private static final int SAMPLE = 1_000;
    private static final Pattern GLYPH = Pattern.compile("\"label\": ?\"([^\"]+)\".*?\"strokes\": ?\\[\\[\\[(.*)]]]");

    private final Random random = new Random(1);
    private final Map<String, List<Ink>> glyphs = new HashMap<>();
    private final Map<String, int[]> tallies = new TreeMap<>();
    private final List<Long> nanos = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void oneSymbolInRealGlyphs() throws IOException {
        Path data = Path.of(System.getProperty("texnib.data", ""));
        assumeTrue(Files.isDirectory(data.resolve("documents")), "Skipped: the books are not in " + data);
        readGlyphs(data.resolve("one-writer/glyphs.jsonl.gz"));
        for (String chapter : CHAPTERS) {
            Path file = unpack(data, chapter);
            String text = Files.readString(file);
            Paper paper = Paper.read(file);
            List<String> sample = new ArrayList<>(new LinkedHashSet<>(formulae(text)));
            Collections.shuffle(sample, random);
            List<String> taken = sample.subList(0, Math.min(sample.size(), FORMULAE));
            // The paper must not hold the answers.
            Files.writeString(
                    file,
                    taken.stream()
                            .reduce(
                                    text,
                                    (rest, formula) -> rest.replace("$" + formula + "$", "")
                                            .replace(formula.length() > 20 ? formula : "\0", "")));
            Paper rest = Paper.read(file);
            for (String latex : taken) {
                ParsedFormula truth = paper.model().parse(latex);
                if (truth.origins().size() >= 3 && !truth.hasOpaquePart()) {
                    attempt(truth, rest);
                }
            }
        }
        Collections.sort(nanos);
        tallies.forEach((kind, counts) -> System.out.printf(
                Locale.ROOT, "%s: %d of %d, %.1f%%%n", kind, counts[0], counts[1], 100.0 * counts[0] / counts[1]));
        System.out.printf(
                Locale.ROOT, "from the last stroke to the edit, median: %.1f ms%n", nanos.get(nanos.size() / 2) / 1e6);
        assertThat(tallies.get("all")[0]).isGreaterThan(tallies.get("all")[1] * 8 / 10);
    }

    @Test
    void formulaeOpenTypeset() throws IOException {
        Path data = Path.of(System.getProperty("texnib.data", ""));
        assumeTrue(Files.isDirectory(data.resolve("documents")), "Skipped: the books are not in " + data);
        for (String chapter :
                Stream.concat(CHAPTERS.stream(), LARGE_BOOKS.stream()).toList()) {
            Paper paper = Paper.read(unpack(data, chapter));
            String book = chapter.substring(0, chapter.indexOf('/'));
            List<String> formulae = new ArrayList<>();
            try (Stream<Path> files = Files.walk(folder.resolve(book))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".tex"))
                        .sorted()
                        .toList()) {
                    formulae.addAll(formulae(Sources.read(file)));
                }
            }
            Collections.shuffle(formulae, random);
            long shown = formulae.stream()
                    .limit(SAMPLE)
                    .map(latex -> typed(latex, paper))
                    .filter(formula -> !formula.parsed().hasOpaquePart()
                            && new Sheet(formula).typeset().isPresent())
                    .count();
            System.out.printf(Locale.ROOT, "%s: %d of %d open typeset with no opaque part%n", book, shown, SAMPLE);
            assertThat(shown).isGreaterThan(SAMPLE * 9 / 10);
        }
    }

    private static List<String> formulae(String text) {
        List<String> formulae = new ArrayList<>();
        Scanner.scan(text, new Switches(), new Scanner.Listener() {
            @Override
            public void formula(FormulaPlace formula) {
                formulae.add(formula.content().of(text));
            }
        });
        return formulae;
    }

    private void attempt(ParsedFormula truth, Paper paper) {
        List<Layout> nodes = truth.layout().nodes();
        Layout node = nodes.get(random.nextInt(nodes.size()));
        List<Ink> samples = glyphs.get(Handwritten.symbol(node.symbol()));
        Optional<Typeset> whole = new Sheet(typed(truth.source().text(), paper)).typeset();
        if (samples == null
                || whole.flatMap(shown -> shown.box(node)).isEmpty()
                || !Trees.parts(node).equals(Trees.scripts(node))) {
            return;
        }
        Optional<Layout> base = nodes.stream()
                .filter(each -> Trees.scripts(each).containsValue(node)
                        && node.children().isEmpty())
                .findFirst();
        Optional<Layout> before = nodes.stream()
                .filter(each ->
                        each.child(Relation.RIGHT).filter(next -> next == node).isPresent())
                .findFirst();
        boolean adds = random.nextBoolean() && Trees.parts(node).isEmpty() && (base.isPresent() || before.isPresent());
        String wrong =
                switch (Vocabulary.role(node.symbol())) {
                    case LETTER -> "\\kappa";
                    case DIGIT -> "\\vartheta";
                    case PUNCTUATION -> node.symbol().equals(";") ? "," : ";";
                    default -> "\\diamond";
                };
        Layout changed = Trees.flatMap(
                truth.layout(),
                term -> !term.strokes().equals(node.strokes())
                        ? List.of(term)
                        : adds ? List.of() : List.of(new Layout(wrong, List.of(), term.children())));
        Optional<Sheet> opened = Rewriter.replacements(truth, changed, paper.model())
                .map(edits -> new Sheet(typed(Replacement.applied(truth.source().text(), edits), paper)))
                .filter(sheet -> sheet.formula.parsed().layout().nodes().size() == nodes.size() - (adds ? 1 : 0)
                        && sheet.typeset().isPresent());
        if (opened.isEmpty()) {
            return;
        }
        Sheet sheet = opened.get();
        // The nodes before the symbol, in reading order, are the same in both formulae.
        int index = indexOf(nodes, adds ? base.or(() -> before).orElseThrow() : node);
        Layout anchor = sheet.formula.parsed().layout().nodes().get(index);
        if (adds && base.isEmpty()) {
            anchor.child(Relation.RIGHT)
                    .flatMap(next -> sheet.typeset()
                            .orElseThrow()
                            .extent(List.of(next.without(Relation.RIGHT).without(Relation.NEXT_CELL))))
                    .ifPresent(next -> sheet.draw(Sheet.glyph(
                            "50 59",
                            new Box(next.left() - 6, next.centreY() - 50, next.left() - 6, next.centreY() + 50))));
        }
        Optional<Box> from = whole.get().box(nodes.get(index));
        Optional<Box> to = sheet.typeset().flatMap(shown -> shown.box(anchor));
        if (from.isPresent() && to.isPresent()) {
            Box own = whole.get().box(node).orElseThrow();
            double dx = adds ? to.get().left() - from.get().left() : to.get().centreX() - own.centreX();
            double dy = adds ? to.get().centreY() - from.get().centreY() : level(whole.get(), nodes, sheet, index);
            sheet.draw(fitted(samples.get(random.nextInt(samples.size())), own, dx, dy)
                    .strokes());
            judge(adds ? base.isPresent() ? "script added" : "symbol added" : "replaced", sheet, truth, node);
        }
    }

    /** How far the line has moved down, by the nearest symbol that both formulae have. */
    private static double level(Typeset whole, List<Layout> nodes, Sheet sheet, int index) {
        Typeset shown = sheet.typeset().orElseThrow();
        int other = index > 0 ? index - 1 : nodes.size() - 1;
        return whole.box(nodes.get(other))
                .flatMap(from -> shown.box(shown.layout().nodes().get(other)).map(to -> to.centreY() - from.centreY()))
                .orElse(0.0);
    }

    private void judge(String kind, Sheet sheet, ParsedFormula truth, Layout node) {
        long start = System.nanoTime();
        Revision.Outcome outcome = sheet.outcomes().get(0);
        boolean right = sheet.formula.edits(outcome).isPresent()
                && outcome.lines().isEmpty()
                && Canonical.of(outcome.wanted()).equals(Canonical.of(truth.layout()));
        nanos.add(System.nanoTime() - start);
        tally(kind, right);
        tally("all", right);
        if (!right && Boolean.getBoolean("texnib.errors")) {
            System.out.println(kind + " " + node.symbol() + "\t" + Latex.write(truth.layout()) + "\t"
                    + Latex.write(outcome.wanted()));
        }
    }

    /** At the size of the type, give or take a tenth, and a twentieth of an em astray. */
    private Ink fitted(Ink glyph, Box box, double dx, double dy) {
        Box own = glyph.box();
        double scale = (box.width() > 1.5 * box.height() ? box.width() / own.width() : box.height() / own.height())
                * (1 + 0.1 * random.nextGaussian());
        double across = Math.min(scale, 1.3 * Math.max(box.width(), 10) / own.width());
        double x = box.centreX() + dx + 2 * random.nextGaussian();
        double y = box.centreY() + dy + 2 * random.nextGaussian();
        return glyph.map(
                point -> new Point(x + (point.x() - own.centreX()) * across, y + (point.y() - own.centreY()) * scale));
    }

    private void tally(String kind, boolean right) {
        int[] counts = tallies.computeIfAbsent(kind, any -> new int[2]);
        counts[0] += right ? 1 : 0;
        counts[1]++;
    }

    private static int indexOf(List<Layout> nodes, Layout node) {
        return IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i) == node)
                .findFirst()
                .orElseThrow();
    }

    private static TypedFormula typed(String latex, Paper paper) {
        return new TypedFormula(
                "$" + latex + "$",
                new Formula(0, latex.length() + 2, 1, latex.length() + 1, false),
                paper,
                paper.model().parse(latex));
    }

    private void readGlyphs(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(GLYPH::matcher)
                    .filter(Matcher::find)
                    .forEach(found -> {
                        String name = found.group(1).replaceFirst("_(cap|up)$", "");
                        Ink ink = new Ink(Stream.of(found.group(2).split("]], ?\\[\\["))
                                .map(stroke -> Stroke.of(Stream.of(stroke.split("[\\[\\], ]+"))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray()))
                                .toList());
                        // This writer's subset has a bar.
                        String symbol = Map.of("slash", "/", "colon", ":", "subset", "\\subseteq", "dot", ".")
                                .getOrDefault(name, name.length() == 1 ? name : "\\" + name);
                        if (ink.box().width() > 0 && ink.box().height() > 0) {
                            glyphs.computeIfAbsent(Names.of(symbol), any -> new ArrayList<>())
                                    .add(ink);
                        }
                    });
        }
    }

    private Path unpack(Path data, String chapter) throws IOException {
        String book = chapter.substring(0, chapter.indexOf('/'));
        try (ZipFile zip =
                new ZipFile(data.resolve("documents/" + book + ".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(book).resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        return folder.resolve(chapter);
    }
}
