package org.texnib.ui.internal.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.typeset.Picture;
import org.texnib.ui.internal.typeset.TaggedLatex;

/** A typed formula's picture, and the place of each of its symbols on the sheet. */
public record Rendering(Picture picture, TaggedLatex tagged, Typeset typeset) {
    /** The picture's corner on the sheet, which leaves room for what is written before and above it. */
    static final int LEFT = 56;

    static final int TOP = 34;

    private static final int LONGEST_SOURCE = 48;
    private static final String ROOM_FOR_SCRIPT = "\\;\\:";
    private static final String OPENING = "\\hspace{2.2em}";

    /** With room between the symbols and the lines, and with what is not understood shown as its source. */
    public static TaggedLatex tagged(ParsedFormula formula, List<Integer> openings) {
        Layout shown = Trees.flatMap(
                formula.layout(),
                node -> List.of(formula.origin(node)
                        .filter(Origin::opaque)
                        .map(origin -> Trees.renamed(
                                node, verbatim(origin.own().of(formula.source().text()))))
                        .orElse(node)));
        Set<Integer> lineStarts = shown.table().stream()
                .flatMap(line -> line.get(0).strokes().stream())
                .collect(Collectors.toSet());
        List<List<Layout>> terms = new ArrayList<>();
        String latex = PaperModel.preview(shown, formula, (symbols, term) -> {
            terms.add(symbols);
            List<Integer> first = symbols.get(0).strokes();
            List<Integer> later = symbols.stream()
                    .skip(1)
                    .flatMap(symbol -> symbol.strokes().stream())
                    .toList();
            String strut = lineStarts.size() > 1 && lineStarts.containsAll(first) ? "\\vphantom{\\Bigg(}" : "";
            // Room before a closing bracket goes inside the pair.
            String opened = later.stream().anyMatch(openings::contains)
                    ? term.replaceFirst(
                            "(?s)(.*)\\\\right(?![A-Za-z])", "$1" + Matcher.quoteReplacement(OPENING + "\\right"))
                    : term;
            return String.format(
                    "%s%s\\fgcolor{%06x}{%s}%s",
                    strut,
                    OPENING.repeat(
                            (int) openings.stream().filter(first::contains).count()),
                    Picture.colourOf(terms.size() - 1),
                    opened,
                    takesScripts(symbols.get(symbols.size() - 1)) ? ROOM_FOR_SCRIPT : "\\,");
        });
        return new TaggedLatex(latex, terms);
    }

    private static boolean takesScripts(Layout symbol) {
        return switch (Vocabulary.role(symbol.symbol())) {
            case BINARY, RELATION, PUNCTUATION, OPEN -> false;
            default -> true;
        };
    }

    public static Rendering of(ParsedFormula formula, TaggedLatex tagged, Picture picture) {
        // For each tag, its top and bottom in each column that it shows in.
        List<TreeMap<Integer, int[]>> columns = Stream.generate(TreeMap<Integer, int[]>::new)
                .limit(tagged.terms().size())
                .toList();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int tag = picture.tagAt(x, y);
                if (tag >= 0 && tag < columns.size()) {
                    int top = y;
                    columns.get(tag).computeIfAbsent(x, column -> new int[] {top, top})[1] = y + 1;
                }
            }
        }
        Map<Integer, Box> boxes = new HashMap<>();
        for (int tag = 0; tag < columns.size(); tag++) {
            List<Layout> symbols = tagged.terms().get(tag);
            List<Box> parts = parts(columns.get(tag), symbols.size());
            for (int i = 0; i < parts.size(); i++) {
                Box part = parts.get(i);
                symbols.get(i).strokes().forEach(id -> boxes.put(id, part));
            }
        }
        return new Rendering(picture, tagged, new Typeset(formula.layout(), boxes, Picture.EM));
    }

    Box frame() {
        return new Box(LEFT, TOP, LEFT + picture.width(), TOP + picture.height());
    }

    /** The name of the symbol that a tag colours; one of them, if the tag has several. */
    IntStream namesOf(int tag) {
        return tag < 0 || tag >= tagged.terms().size()
                ? IntStream.empty()
                : tagged.terms().get(tag).stream()
                        .flatMap(symbol -> symbol.strokes().stream())
                        .mapToInt(Integer::intValue);
    }

    /** A term of several symbols, such as a pair of brackets, is cut at its widest gaps. */
    private static List<Box> parts(TreeMap<Integer, int[]> columns, int count) {
        Set<Integer> starts = columns.keySet().stream()
                .skip(1)
                .sorted(Comparator.comparingInt(x -> columns.lowerKey(x) - x))
                .limit(count - 1L)
                .collect(Collectors.toSet());
        List<Box> parts = new ArrayList<>();
        columns.forEach((x, levels) -> {
            Box column = new Box(LEFT + x, TOP + levels[0], LEFT + x + 1, TOP + levels[1]);
            parts.add(
                    parts.isEmpty() || starts.contains(x)
                            ? column
                            : parts.remove(parts.size() - 1).union(column));
        });
        return parts;
    }

    /** Each character is spelt so that it stays a character. */
    private static String verbatim(String source) {
        String line = source.strip().replaceAll("\\s+", " ");
        StringBuilder latex = new StringBuilder("{\\scriptstyle\\mathtt{");
        line.codePoints()
                .limit(LONGEST_SOURCE)
                .forEach(c -> latex.append(
                        switch (c) {
                            case '\\' -> "{\\backslash}";
                            case '{', '}', '&', '#', '$', '%', '_' -> "\\" + (char) c;
                            case '^' -> "{\\wedge}";
                            case ' ', '~' -> "\\;";
                            default ->
                                c < 128 && (Character.isLetterOrDigit(c) || "+-*/=<>()[]|,.;:!".indexOf(c) >= 0)
                                        ? "{" + (char) c + "}"
                                        : "{?}";
                        }));
        return latex + (line.length() > LONGEST_SOURCE ? "\\ldots}}" : "}}");
    }
}
