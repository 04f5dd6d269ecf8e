package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Writes single symbols at their size: in x-heights, the left edge at 0 and the baseline at 0. */
record Lettering(Hand hand) {
    /** The measures of a CROHME symbol, scaled and shifted down, for one that CROHME lacks. */
    private record Like(String model, double scale, double shift) {}

    private static final Map<String, Like> LIKE = Map.ofEntries(
            Map.entry("\\circ", new Like("+", 0.5, 0)),
            Map.entry("\\bullet", new Like("+", 0.45, 0)),
            Map.entry("*", new Like("+", 0.95, -0.05)),
            Map.entry("\\star", new Like("+", 1.05, 0)),
            Map.entry(":", new Like("a", 0.9, -0.1)),
            Map.entry(";", new Like("y", 0.85, 0)),
            Map.entry("\\prime", new Like("a", 1.3, -0.1)),
            Map.entry("\\_", new Like("-", 1.1, 0.8)),
            Map.entry("\\dagger", new Like("1", 1.25, 0.1)),
            Map.entry("\\backslash", new Like("/", 0.9, 0)),
            Map.entry("\\oint", new Like("\\int", 1, 0)),
            Map.entry("\\iint", new Like("\\int", 1, 0)),
            Map.entry("\\mp", new Like("\\pm", 1, 0)),
            Map.entry("\\sim", new Like("=", 1.2, 0)),
            Map.entry("\\equiv", new Like("=", 1.15, 0)),
            Map.entry("\\neg", new Like("-", 1.1, 0)),
            Map.entry("\\psi", new Like("\\phi", 1, 0)));

    private static final Map<String, Point> DOT_STEPS = Map.of(
            "\\ldots", new Point(1, 0),
            "\\cdots", new Point(1, 0),
            "\\vdots", new Point(0, 1),
            "\\ddots", new Point(1, 0.8));

    Ink write(String symbol) {
        if (Vocabulary.role(symbol) == Role.FUNCTION) {
            return name(symbol);
        }
        if (DOT_STEPS.containsKey(symbol)) {
            return dots(symbol);
        }
        Like like = like(symbol);
        double size = hand.measure(LayoutStatistics.of("size", like.model)) * like.scale;
        double centre = hand.measure(LayoutStatistics.of("centre", like.model)) + like.shift;
        Line.Extent ideal = hand.print.extent(symbol).orElse(new Line.Extent(size, centre));
        size = hand.aiming(size, ideal.height() * hand.dice.factor(0.09));
        centre = hand.aiming(centre, ideal.centre() + hand.dice.normal(0.08)) + hand.dice.normal(0.8 * hand.sloppiness);
        size *= hand.dice.factor(hand.sloppiness * (Vocabulary.isSizedBySide(symbol) ? 1.5 : 1));
        boolean descends = Vocabulary.kind(symbol) == Kind.DESCENDING || Vocabulary.kind(symbol) == Kind.LONG;
        if (descends && hand.tendsTo("printing", 0.2)) {
            // Some stand every letter on the line.
            size *= 0.85;
            centre = Math.min(centre, -size / 2 + hand.dice.between(0, 0.4));
        }
        double growth = growth(symbol);
        centre -= size * (growth - 1) / 2;
        size *= growth;
        if (symbol.equals(",") && hand.tendsTo("shortCommas", 0.2)) {
            size *= hand.dice.between(0.4, 0.8);
            centre -= hand.dice.between(0, 0.35);
        }
        if (Vocabulary.DOTS.contains(symbol)) {
            return dot(centre);
        }
        Ink glyph = Shapes.restroked(hand.glyph(symbol), hand.dice);
        boolean small = symbol.matches("[a-z]|.[a-z]+") && Vocabulary.role(symbol) == Role.LETTER;
        if (small && hand.tendsTo("tails", 0.12)) {
            glyph = Shapes.tailed(glyph, hand.dice);
        }
        if (small && hand.tendsTo("tails", 0.08)) {
            glyph = Shapes.ledIn(glyph, hand.dice);
        }
        if (Vocabulary.role(symbol) == Role.LETTER && hand.tendsTo("bold", 0.02) && hand.dice.chance(0.4)) {
            glyph = Shapes.traced(glyph, hand.dice);
        }
        Box box = glyph.box();
        double reference = Vocabulary.isSizedBySide(symbol) ? box.side() : Math.max(box.height(), box.width() / 2.4);
        double scale = reference > 0 ? size / reference : 0;
        double width = box.width() * scale;
        if (Vocabulary.isBracket(symbol) || symbol.equals("\\int")) {
            width = Math.min(width, hand.between("bracketWidth", 0.5, 1.3) * (symbol.equals("\\int") ? 1.5 : 1));
        }
        if (hand.care > 0
                && Line.isWitness(symbol)
                && !symbol.matches("[mwMW]|.omega")
                && hand.tendsTo("narrow", 0.3)) {
            width = Math.min(width, hand.between("letterWidth", 1, 1.6));
        }
        return Shapes.fitted(glyph, width, box.height() * scale, centre);
    }

    /** Without ruled lines, some small letters grow as tall as capitals, and a lone capital may shrink. */
    private double growth(String symbol) {
        if (hand.care > 0 || Vocabulary.role(symbol) != Role.LETTER) {
            return 1;
        }
        if (Vocabulary.kind(symbol) == Kind.SMALL && hand.tendsTo("large " + symbol, 0.1)) {
            return hand.dice.between(1.15, 1.55);
        }
        return symbol.matches("[A-Z]|.[A-Z].*")
                        && hand.tendsTo("small " + symbol, symbol.equals("\\Delta") ? 0.3 : 0.04)
                ? hand.dice.between(0.65, 0.9)
                : 1;
    }

    /** A bracket or large operator between two levels. */
    Ink tall(String symbol, double top, double bottom) {
        Ink ink = write(symbol);
        Box box = ink.box();
        double growth = box.height() > 0 ? (bottom - top) / box.height() : 1;
        double width = box.width() * Math.pow(growth, Vocabulary.isBracket(symbol) ? 0.4 : 0.7);
        return Shapes.fitted(ink, width, bottom - top, (top + bottom) / 2);
    }

    /** An accent, bar or brace of this width, its middle at 0. */
    Ink wide(String symbol, double width) {
        if (symbol.equals("\\dot")) {
            return dot(0);
        }
        if (symbol.matches(".d+dot")) {
            return repeated(symbol.length() - "\\do".length(), new Point(hand.between("ddot", 0.35, 0.8), 0), 0);
        }
        if (symbol.equals("\\underline") && width < 2.5 && hand.dice.chance(0.4)) {
            // A wavy line marks a bold letter.
            return wide("\\tilde", width);
        }
        if (symbol.matches(".(acute|grave|mathring)") && width > 0.7) {
            return wide(symbol, hand.dice.between(0.4, 0.7));
        }
        Ink glyph = hand.glyph(symbol);
        Box box = glyph.box();
        double natural = box.height() * width / Math.max(box.width(), 1e-9);
        double height =
                switch (symbol) {
                    case "\\frac", "\\overline", "\\underline" ->
                        Math.min(natural, hand.between("bar", 0.08, 0.3) * Math.sqrt(width));
                    case "\\tilde" -> Math.min(Math.max(natural, 0.2), hand.between("tilde", 0.14, 0.6));
                    default -> Math.min(natural, hand.between("accent", 0.4, 1.4));
                };
        return Shapes.fitted(Shapes.restroked(glyph, hand.dice), width, height, 0);
    }

    /** A frame around this box, in one to four strokes. */
    Ink frame(Box around) {
        Dice dice = hand.dice;
        List<Point> corners = new ArrayList<>(List.of(
                new Point(around.left(), around.top()),
                new Point(around.left(), around.bottom()),
                new Point(around.right(), around.bottom()),
                new Point(around.right(), around.top())));
        corners.replaceAll(p -> new Point(p.x() + dice.normal(0.15), p.y() + dice.normal(0.15)));
        List<Stroke> strokes = new ArrayList<>();
        for (String path : dice.among(
                        List.of("01230", "03210", "01 0321", "012 032", "01 032 12", "01 03 32 12", "1032 12"))
                .split(" ")) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < 4 * path.length() - 3; i++) {
                Point from = corners.get(path.charAt(i / 4) - '0');
                Point to = corners.get(path.charAt((i + 3) / 4) - '0');
                double share = i % 4 / 4.0;
                points.add(new Point(
                        from.x() + share * (to.x() - from.x()) + dice.normal(0.06),
                        from.y() + share * (to.y() - from.y()) + dice.normal(0.06)));
            }
            strokes.add(new Stroke(points));
        }
        return new Ink(strokes);
    }

    private Like like(String symbol) {
        if (LIKE.containsKey(symbol)) {
            return LIKE.get(symbol);
        }
        if (symbol.matches(".*(arrow|mapsto|harpoon|multimap).*") && Vocabulary.kind(symbol) == Kind.CENTRED) {
            return new Like("\\rightarrow", 0.9, 0);
        }
        if (Vocabulary.role(symbol) == Role.LARGE && !symbol.equals("\\int")) {
            return new Like("\\sum", 0.95, 0);
        }
        if (Vocabulary.isBracket(symbol) && !symbol.equals("|")) {
            return new Like("(", 1, 0);
        }
        if (Vocabulary.kind(symbol) == Kind.CENTRED
                && symbol.length() > 1
                && !symbol.matches(".(cdot|times|infty|div)")) {
            return new Like(
                    symbol.matches(".*(eq|pm|cong|notin|.sim|.approx).*|.n[^ai].*") ? "\\leq" : "+",
                    symbol.startsWith("\\o") ? 1.3 : 1.1,
                    0);
        }
        boolean capital = Vocabulary.role(symbol) == Role.LETTER && symbol.matches("\\\\(math.*|[A-Z].*)|[A-Z]");
        return capital ? new Like(hand.dice.among(List.of("A", "B", "C", "X", "R")), 1, 0) : new Like(symbol, 1, 0);
    }

    private Ink dot(double centre) {
        Ink glyph = hand.glyph(".");
        Box box = glyph.box();
        double size = hand.tendsTo("tap", 0.15) ? 0 : Math.min(0.35, hand.measure(LayoutStatistics.of("size", ".")));
        double scale = box.side() > 0 ? size / box.side() : 0;
        return Shapes.fitted(glyph, box.width() * scale, box.height() * scale, centre);
    }

    private Ink dots(String symbol) {
        Point step = DOT_STEPS.get(symbol);
        double length = hand.between("dots", 0.45, 1.1);
        double level = symbol.equals("\\ldots") ? -0.1 : -0.7 - step.y() * length;
        return repeated(3, new Point(step.x() * length, step.y() * length), level + hand.dice.normal(0.15));
    }

    private Ink repeated(int count, Point step, double level) {
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = i * step.x() + hand.dice.normal(0.07);
            strokes.addAll(Shapes.moved(dot(level), x, i * step.y() + hand.dice.normal(0.05))
                    .strokes());
        }
        return new Ink(strokes);
    }

    /** A function's name: a real one, or its letters, which a hand that joins up writes without lifting the pen. */
    private Ink name(String symbol) {
        Ink spelt = spelt(symbol.substring(1), !Vocabulary.WHOLE_NAMES.contains(symbol) || hand.tendsTo("join", 0.4));
        if (!hand.has(symbol) || hand.dice.chance(0.5)) {
            return spelt;
        }
        Ink real = hand.glyph(symbol);
        Box box = spelt.box();
        double width = box.height() * real.box().width() / Math.max(real.box().height(), 1e-9);
        return Shapes.fitted(real, Math.min(width, 1.4 * box.width()), box.height(), box.centreY());
    }

    Ink spelt(String letters, boolean joinedUp) {
        List<Stroke> strokes = new ArrayList<>();
        int lastBody = -1;
        int surelyJoined = hand.dice.from(1, letters.length() - 1);
        double x = 0;
        for (int i = 0; i < letters.length(); i++) {
            Ink letter = Shapes.moved(write(letters.substring(i, i + 1)), x, 0);
            x = letter.box().right() + hand.between("letterGap", 0, 0.4);
            Stroke body = letter.strokes().stream()
                    .max(Comparator.comparingDouble(s -> s.box().side()))
                    .orElseThrow();
            if (joinedUp && i > 0 && (i == surelyJoined || hand.dice.chance(0.6))) {
                strokes.set(lastBody, Shapes.joined(strokes.get(lastBody), body));
            } else {
                lastBody = strokes.size();
                strokes.add(body);
            }
            letter.strokes().stream().filter(stroke -> stroke != body).forEach(strokes::add);
        }
        return new Ink(strokes);
    }
}
