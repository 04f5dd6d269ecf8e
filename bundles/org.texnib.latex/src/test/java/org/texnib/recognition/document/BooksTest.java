package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.latex.internal.document.FormulaPlace;
import org.texnib.latex.internal.document.Scanner;
import org.texnib.latex.internal.document.Sources;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.rewrite.Replacement;
import org.texnib.latex.internal.rewrite.Rewriter;
import org.texnib.latex.internal.rewrite.SeededEdits;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** The five books of the corpora. With {@code -Dtexnib.thorough=true} it takes all their formulae, and prints its figures. */
class BooksTest {
    private static final boolean THOROUGH = Boolean.getBoolean("texnib.thorough");
    private static final int EDITS = THOROUGH ? 1_500 : 150;

    /** A chapter of each book, whose paper has the book's macros. */
    private static final Map<String, String> CHAPTERS = Map.of(
            "basic-analysis", "ch-metric.tex",
            "diffyqs", "ch-systems.tex",
            "yellow-paper", "Paper.tex",
            "open-logic", "content/sets-functions-relations/sets/basics.tex",
            "stacks", "algebra.tex");

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Path documents = Path.of(System.getProperty("texnib.data", ""), "documents");
        assumeTrue(Files.isDirectory(documents), "skipped: the books are not at " + documents);
        for (String book : CHAPTERS.keySet()) {
            try (ZipFile zip = new ZipFile(documents.resolve(book + ".zip").toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    Path file = folder.resolve(book).resolve(entry.getName());
                    if (!entry.isDirectory()) {
                        Files.createDirectories(file.getParent());
                        Files.copy(zip.getInputStream(entry), file);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"basic-analysis", "diffyqs", "yellow-paper", "open-logic", "stacks"})
    void formulaePrintBackAndTakeEdits(String book) throws IOException, InterruptedException {
        Paper paper = paper(book);
        List<String> formulae = formulae(book, paper);
        Map<String, Integer> opaque = new HashMap<>();
        int understood = 0;
        for (String latex : formulae) {
            ParsedFormula formula = paper.model().parse(latex);
            assertThat(Source.print(formula.source().tokens())).isEqualTo(latex);
            assertThat(Rewriter.replacements(formula, formula.layout(), paper.model()))
                    .contains(List.of());
            understood += formula.hasOpaquePart() ? 0 : 1;
            formula.origins().stream()
                    .filter(Origin::opaque)
                    .map(origin -> formula.problem().orElse(new Tokens(origin.spelling()).next()))
                    .distinct()
                    .forEach(name -> opaque.merge(name, 1, Integer::sum));
        }
        if (THOROUGH) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d formulae, %.2f%% with no opaque part; %s%n",
                    book,
                    formulae.size(),
                    100.0 * understood / formulae.size(),
                    opaque.entrySet().stream()
                            .sorted(Map.Entry.<String, Integer>comparingByValue()
                                    .reversed())
                            .limit(12)
                            .toList());
        }
        assertThat(understood).isGreaterThan(formulae.size() * 95 / 100);
        edit(book, formulae, paper.model());
    }

    @Test
    void eachBookHasItsOwnSpelling() throws IOException {
        assertThat(typed("yellow-paper", "KEC(RLP(\\sigma[a]_b))"))
                .matches("\\\\(text|math)tt\\{KEC}\\(\\\\(text|math)tt\\{RLP}.*")
                .endsWith("(\\boldsymbol{\\sigma}[a]_{\\mathrm{b}}))");
        assertThat(typed("basic-analysis", "g:=h", "f:I\\to\\mathbb{R}", "e^{\\pi imb^2}", "id\\theta"))
                .isEqualTo("g \\coloneqq h; f \\colon I \\to \\R; e^{\\pi imb^2}; id\\theta");
        assertThat(typed("stacks", "T^{ab}", "Hom(A,B)")).isEqualTo("T^{ab}; \\Hom(A, B)");
        assertThat(typed("open-logic", "x\\in\\mathbb{N}")).isEqualTo("x \\in \\Nat");
        assertThat(paper("open-logic").missingPackages("\\binom{n}{k}")).isEmpty();
    }

    /** What changes must lie in the term, or else in the macro's call or the font's group that the term is part of. */
    private static void edit(String book, List<String> formulae, PaperModel model)
            throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        List<String> wide = new ArrayList<>();
        int refused = 0;
        while (after.size() < EDITS) {
            String latex = formulae.get(random.nextInt(formulae.size()));
            ParsedFormula formula = model.parse(latex);
            Optional<SeededEdits.Change> change = SeededEdits.of(formula, random)
                    .filter(any -> formula.problem().isEmpty());
            if (change.isPresent()) {
                Optional<List<Replacement>> replacements =
                        Rewriter.replacements(formula, change.get().wanted(), model);
                String result = Replacement.applied(latex, replacements.orElse(List.of()));
                Span part = editedPart(formula, change.get().term());
                refused += replacements.isEmpty() ? 1 : 0;
                if (!result.startsWith(latex.substring(0, part.start()).stripTrailing())
                        || !result.endsWith(latex.substring(part.end()).stripLeading())) {
                    wide.add(change.get().kind() + " " + change.get().term().symbol() + " in " + latex + " gives "
                            + result);
                }
                before.add(latex);
                after.add(result);
            }
        }
        assertThat(wide).isEmpty();
        System.out.print(THOROUGH ? book + ": " + refused + " of " + EDITS + " edits refused\n" : "");
        assertThat(refused).isLessThanOrEqualTo(EDITS / 300);
        if (Tex.has("mathtools")) {
            BitSet compiled = Tex.compiles(folder, model.macros(), before);
            assertThat(compiled.cardinality()).isGreaterThan(EDITS * 3 / 4);
            int judged = compiled.cardinality();
            compiled.andNot(Tex.compiles(folder, model.macros(), after));
            assertThat(compiled.stream().mapToObj(i -> before.get(i) + " gives " + after.get(i)))
                    .isEmpty();
            System.out.print(
                    THOROUGH ? book + ": " + EDITS + " edits, " + judged + " of them judged by pdflatex\n" : "");
        }
    }

    private static Span editedPart(ParsedFormula formula, Layout term) {
        Span part = term.nodes().stream()
                .flatMap(node -> formula.origin(node).stream())
                .map(Origin::whole)
                .reduce(Span::union)
                .orElseThrow();
        Span own = formula.origin(term).orElseThrow().own();
        String text = formula.source().text();
        // A script that loses its only term loses its sign too, and primes are typed without one.
        Predicate<Span> emptied = argument -> argument.contains(own)
                && (argument.of(text).startsWith("'")
                        || formula.origins().stream()
                                .noneMatch(other -> argument.contains(other.own()) && !part.contains(other.own())));
        Span withCall = formula.origins().stream()
                .filter(other -> other.own().contains(own)
                        || other.parts().values().stream().anyMatch(emptied))
                .map(Origin::whole)
                .map(span -> withFont(span, formula, term))
                .reduce(part, Span::union);
        // Half of a pair cannot change alone.
        return Stream.of(
                        formula.source().groups(),
                        formula.source().pairs("\\begin", "\\end"),
                        formula.source().pairs("\\left", "\\right"))
                .flatMap(List::stream)
                .filter(pair ->
                        pair.overlaps(withCall) && (withCall.start() <= pair.start() || pair.end() <= withCall.end()))
                .reduce(withCall, Span::union);
    }

    private static Span withFont(Span span, ParsedFormula formula, Layout term) {
        Source source = formula.source();
        String macro = formula.origin(term)
                .map(Origin::macro)
                .filter(name -> !name.isEmpty())
                .orElse("\\text");
        Matcher font = Pattern.compile(
                        "(?:\\\\(?:text|math|bold|mbox|operatorname)[a-z]*|" + Pattern.quote(macro) + ")\\s*$")
                .matcher(source.text());
        return source.groups().stream()
                .filter(group ->
                        group.overlaps(span) && font.region(0, group.start()).find())
                .map(group -> new Span(font.start(), group.end()))
                .reduce(span, Span::union);
    }

    private static String typed(String book, String... written) throws IOException {
        Paper paper = paper(book);
        return Stream.of(written).map(Latex::read).map(paper::write).collect(Collectors.joining("; "));
    }

    private static Paper paper(String book) throws IOException {
        return Paper.read(folder.resolve(book).resolve(CHAPTERS.get(book)));
    }

    private static List<String> formulae(String book, Paper paper) throws IOException {
        List<String> formulae = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.resolve(book))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".tex"))
                    .sorted()
                    .toList()) {
                String text = Sources.read(file);
                Scanner.scan(text, paper.switches().copy(), new Scanner.Listener() {
                    @Override
                    public void formula(FormulaPlace formula) {
                        formulae.add(formula.content().of(text));
                    }
                });
            }
        }
        int step = THOROUGH ? 1 : 1 + formulae.size() / 5_000;
        return IntStream.range(0, formulae.size())
                .filter(i -> i % step == 0)
                .mapToObj(formulae::get)
                .toList();
    }
}
