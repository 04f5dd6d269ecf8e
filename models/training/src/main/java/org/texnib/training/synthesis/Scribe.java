package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/** Lays out a formula in one hand. Units are x-heights, and y points down from the baseline. */
final class Scribe {
    /** The level of a fraction bar or of the middle of a matrix. */
    static final double AXIS = -0.7;

    private final Hand hand;
    private final Dice dice;
    private final Lettering lettering;
    private final Wording wording;
    private final boolean mayJoin;

    /** Only the network's lessons let symbols join, since the truth then no longer names them. */
    Scribe(Hand hand, boolean mayJoin) {
        this.mayJoin = mayJoin;
        this.hand = hand;
        dice = hand.dice;
        lettering = new Lettering(hand);
        wording = new Wording(hand);
    }

    /** A row, or a table of rows. Without a bracket around them, rows are lines or stacked limits. */
    Block part(Layout first, Tables.Alignment alignment) {
        return new Tables(hand, this).arrange(first.table(), alignment);
    }

    /** One baseline. Brackets are written last, since what they enclose decides their height. */
    Block row(Layout first) {
        List<Layout> terms = new ArrayList<>();
        List<Ink> inks = new ArrayList<>();
        Set<Integer> afterGaps = new HashSet<>();
        for (Layout term : first.baseline()) {
            if (term.symbol().equals(Vocabulary.GAP)) {
                afterGaps.add(terms.size());
            } else {
                add(term, terms, inks);
            }
        }
        Block[] blocks = new Block[terms.size()];
        Arrays.setAll(blocks, i -> isStretchy(terms.get(i)) ? null : term(terms.get(i), inks.get(i)));
        Brackets brackets = new Brackets(hand, terms, blocks);
        for (int i = 0; i < blocks.length; i++) {
            Layout term = terms.get(i);
            if (term.child(Relation.INSIDE).isPresent() && Vocabulary.isBracket(term.symbol())) {
                brackets.holdsTable(i, tableIn(term, i + 1 == terms.size()));
            }
        }
        for (int i : brackets.innermostFirst()) {
            String symbol = terms.get(i).symbol();
            Ink ink = brackets.reach(i)
                    .map(box -> lettering.tall(symbol, box.top(), box.bottom()))
                    .orElseGet(() -> lettering.write(symbol));
            blocks[i] = brackets.withTable(i, term(terms.get(i), ink));
        }
        return joined(terms, blocks, afterGaps);
    }

    /** Real formulae with words between them, and perhaps before them. */
    Block withWords(List<Block> formulae) {
        List<Block> parts = new ArrayList<>();
        for (Block formula : formulae) {
            boolean worded = !parts.isEmpty() || formulae.size() == 1 || dice.chance(0.15);
            for (int left = worded ? dice.among(List.of(1, 1, 1, 2)) : 0; left > 0; left--) {
                parts.add(new Block(Runs.WORD, wording.word()));
            }
            parts.add(formula);
        }
        Block line = parts.get(0);
        for (Block part : parts.subList(1, parts.size())) {
            line.attach(
                    Relation.RIGHT,
                    part.move(line.box().right() + wording.space() - part.box().left(), dice.normal(0.25)),
                    false);
        }
        return line;
    }

    /** Writes a term's own symbol. A quick hand may run it into the one before. */
    private void add(Layout term, List<Layout> terms, List<Ink> inks) {
        Ink ink =
                switch (term.symbol()) {
                    case Runs.WORD -> wording.word();
                    case Vocabulary.NAME -> wording.name();
                    default -> lettering.write(isStretchy(term) ? "." : plainShape(term));
                };
        int last = terms.size() - 1;
        boolean runsOn = mayJoin
                && last >= 0
                && Line.isWitness(terms.get(last).symbol())
                && terms.get(last).without(Relation.RIGHT).children().isEmpty()
                && Line.isWitness(term.symbol())
                && term.child(Relation.ABOVE)
                        .or(() -> term.child(Relation.BELOW))
                        .isEmpty()
                && hand.care == 0
                && hand.tendsTo("runOn", 0.25);
        Optional<Ink> both = !runsOn
                ? Optional.empty()
                : (terms.get(last).symbol() + term.symbol()).matches("[a-z]{2}") && dice.chance(0.4)
                        ? hand.words.pair(dice)
                        : wording.joined(inks.get(last), ink);
        if (both.isPresent()) {
            terms.set(last, Trees.renamed(term, Runs.JOINED));
            inks.set(last, both.get());
        } else {
            terms.add(term);
            inks.add(ink);
        }
    }

    private Block tableIn(Layout bracket, boolean unclosed) {
        Block table = part(
                bracket.child(Relation.INSIDE).orElseThrow(),
                unclosed ? Tables.Alignment.LEFT : Tables.Alignment.CENTRE);
        return table.move(0, AXIS + dice.normal(0.5) - table.box().centreY());
    }

    private static boolean isStretchy(Layout term) {
        return Vocabulary.isBracket(term.symbol()) || term.symbol().equals("\\int");
    }

    /** Symbols that span their parts are drawn later; until then any mark will do. */
    private static String plainShape(Layout term) {
        return switch (Vocabulary.role(term.symbol())) {
            case FRACTION, ROOT, OVER, UNDER, BOX -> ".";
            default -> term.symbol();
        };
    }

    private Block joined(List<Layout> terms, Block[] blocks, Set<Integer> afterGaps) {
        Block row = blocks[0];
        double right = row.box().right();
        double drift = 0;
        double size = 1;
        for (int i = 1; i < blocks.length; i++) {
            double gap = gap(terms.get(i - 1).symbol(), terms.get(i).symbol())
                    + (afterGaps.contains(i) ? dice.between(1.5, 7) : 0);
            if (isProductOfDigits(terms, i)) {
                blocks[i].move(0, dice.between(-1.05, -0.5) - blocks[i].box().centreY());
            }
            drift += dice.normal(0.06 + 0.3 * hand.sloppiness);
            size *= dice.factor(0.3 * hand.sloppiness);
            blocks[i].scale(size).move(right + gap - blocks[i].box().left(), drift);
            right = Math.max(right, blocks[i].box().right());
            row.attach(Relation.RIGHT, blocks[i], false);
        }
        return row;
    }

    private double gap(String before, String after) {
        double gap = hand.measure(LayoutStatistics.gap(before, after)) * hand.spacing;
        boolean spaced = before.equals(Runs.WORD)
                        && !Vocabulary.spacing(after).matches("PUNCTUATION|CLOSE")
                        && !after.equals(":")
                || after.equals(Runs.WORD) && Vocabulary.role(before) != Role.OPEN;
        if (spaced) {
            return wording.space();
        }
        if (Vocabulary.DOTS.contains(before) || Vocabulary.DOTS.contains(after)) {
            return Math.max(gap, 0.15);
        }
        if (before.equals(",") && dice.chance(0.15)) {
            return gap + dice.between(0.5, 3);
        }
        // On a page of notes there is room around relations.
        boolean relation = Vocabulary.role(before) == Role.RELATION || Vocabulary.role(after) == Role.RELATION;
        return relation && hand.tendsTo("airy", 0.25) ? gap + hand.between("air", 0.3, 2.2) : gap;
    }

    /** Elsewhere a product's dot may lie low, but here only its height tells it from a decimal point. */
    private static boolean isProductOfDigits(List<Layout> terms, int i) {
        return i + 1 < terms.size()
                && (terms.get(i - 1).symbol()
                                + terms.get(i).symbol()
                                + terms.get(i + 1).symbol())
                        .matches("\\d.cdot\\d");
    }

    private Block term(Layout term, Ink plain) {
        double overhang = overhang(term);
        Block block =
                switch (Vocabulary.role(term.symbol())) {
                    case FRACTION -> fraction(term);
                    case ROOT -> root(term);
                    case OVER -> covering(term, Relation.BELOW, overhang);
                    case UNDER -> covering(term, Relation.ABOVE, 0);
                    case BOX -> boxed(term);
                    case LETTER -> prescripted(term, plain);
                    default -> new Block(term.symbol(), plain);
                };
        Box whole = block.box();
        double back = term.symbol().endsWith("dot") ? overhang / 3 : overhang;
        Box base = new Box(whole.left(), whole.top(), Math.max(whole.centreX(), whole.right() - back), whole.bottom());
        String anchor = term.symbol();
        Optional<Layout> covered = term.child(Relation.BELOW).or(() -> term.child(Relation.ABOVE));
        if (Vocabulary.role(anchor) == Role.OVER || Vocabulary.role(anchor) == Role.UNDER) {
            anchor = covered.orElseThrow().symbol();
        }
        boolean stacks = stacksScripts(term.symbol());
        List<Relation> scripts = hand.tendsTo("supFirst", 0.3)
                ? List.of(Relation.SUP, Relation.SUB)
                : List.of(Relation.SUB, Relation.SUP);
        List<Box> placed = new ArrayList<>();
        for (Relation relation : scripts) {
            if (term.child(relation).isPresent()) {
                Block script = part(term.child(relation).get(), Tables.Alignment.CENTRE);
                if (stacks) {
                    stack(
                            script.scale(Math.min(0.9, hand.measure("stackScale LARGE"))),
                            base,
                            "LARGE",
                            relation == Relation.SUP);
                } else {
                    beside(script, base, anchor, relation);
                    placed.forEach(other -> keepClear(script, other, relation));
                    placed.add(script.box());
                }
                block.attach(relation, script, false);
            }
        }
        return block;
    }

    private Block prescripted(Layout term, Ink plain) {
        Block letter = new Block(term.symbol().equals(Vocabulary.NAME) ? Runs.WORD : term.symbol(), plain);
        Box base = letter.box();
        for (Relation relation : List.of(Relation.ABOVE, Relation.BELOW)) {
            term.child(relation).map(this::row).ifPresent(script -> {
                Box box = script.scale(hand.between("scriptScale", 0.4, 0.7)).box();
                double level = relation == Relation.ABOVE
                        ? base.top() - dice.between(-0.2, 0.45)
                        : base.bottom() + dice.between(-0.1, 0.5);
                script.move(base.left() - dice.between(0, 0.4) - box.right(), level - box.centreY());
                letter.attach(relation, script, hand.tendsTo("prescriptFirst", 0.7));
            });
        }
        return letter;
    }

    private Block boxed(Layout term) {
        Block inside = row(term.child(Relation.INSIDE).orElseThrow());
        Box box = inside.box();
        DoubleSupplier margin = () -> hand.between("frame", 0.25, 1.6);
        Box around = new Box(
                box.left() - margin.getAsDouble(),
                box.top() - margin.getAsDouble(),
                box.right() + margin.getAsDouble(),
                box.bottom() + margin.getAsDouble());
        return new Block(term.symbol(), lettering.frame(around)).attach(Relation.INSIDE, inside, dice.chance(0.9));
    }

    /** An accent often reaches over the subscript of its letter. A bar that far out would mean something else. */
    private double overhang(Layout term) {
        boolean reaches = Vocabulary.role(term.symbol()) == Role.OVER
                && term.child(Relation.SUB).isPresent()
                && term.child(Relation.SUP).isEmpty()
                && !term.symbol().endsWith("brace")
                && hand.tendsTo("longAccents", 0.4);
        return reaches ? dice.between(0.3, term.symbol().equals("\\overline") ? 1.1 : 1.7) : 0;
    }

    private boolean stacksScripts(String symbol) {
        return switch (Vocabulary.role(symbol)) {
            case LARGE -> hand.tendsTo("limits", symbol.matches(".o?int") ? 0.15 : 0.75);
            case FUNCTION -> symbol.matches(".(lim|max|min|sup|inf)") && hand.tendsTo("limits", 0.8);
            case RELATION -> symbol.matches(".*arrow.*|=|.sim|.approx|.leq|.cong") && dice.chance(0.85);
            default -> symbol.endsWith("brace");
        };
    }

    private void beside(Block script, Box base, String anchor, Relation relation) {
        double scale = Math.min(1.05, hand.measure(LayoutStatistics.script("scale", relation, anchor)));
        scale = hand.aiming(scale, hand.between("scriptScale", 0.45, 0.95));
        boolean flat = relation == Relation.SUB
                && hand.care == 0
                && (anchor.matches(".(partial|nabla)")
                        ? hand.tendsTo("flatSubscripts", 0.5)
                        : Vocabulary.role(anchor) == Role.LETTER && hand.tendsTo("flatSubscripts", 0.25));
        scale = flat ? Math.min(scale, dice.between(0.45, Vocabulary.kind(anchor) == Kind.SMALL ? 0.7 : 0.85)) : scale;
        // People write a script's own parts small too, so a tall script shrinks further.
        script.scale(scale * (script.box().height() > 3.5 ? dice.between(0.7, 1) : 1));
        double indent = hand.measure(LayoutStatistics.script("indent", relation, anchor));
        // Some subscripts are told by their size alone.
        double level =
                flat ? dice.between(-0.1, 0.25) : hand.measure(LayoutStatistics.script("level", relation, anchor));
        // A careful writer moves a large script further, so that it cannot pass for the next symbol.
        double clear = relation == Relation.SUB
                ? Math.max(0, scale * hand.between("clearSub", 0.55, 1.5) - 0.7 * Math.max(0, base.bottom()))
                : scale * hand.between("clearSup", -0.45, 0.6) * Math.min(1, base.height() - 0.4);
        level = hand.aiming(level, clear);
        script.move(
                base.right() + indent - script.box().left(),
                level + (relation == Relation.SUP ? base.top() : base.bottom()));
        Box box = script.box();
        double excess = relation == Relation.SUP
                ? Math.max(0, box.bottom() - (base.bottom() - 0.3 * base.height()))
                : Math.min(0, box.top() - (base.top() + 0.2 * base.height()));
        script.move(0, -excess);
    }

    private static void keepClear(Block script, Box other, Relation relation) {
        Box box = script.box();
        script.move(
                0,
                relation == Relation.SUP
                        ? Math.min(0, other.top() - 0.1 - box.bottom())
                        : Math.max(0, other.bottom() + 0.1 - box.top()));
    }

    private void stack(Block part, Box base, String role, boolean over) {
        double gap = Math.max(0.03, hand.measure("stackGap " + role + " " + over));
        Box box = part.box();
        double shift = hand.measure("stackShift " + role + " " + over);
        double room = Math.abs(base.width() - box.width()) / 2 + 0.3;
        shift = Math.max(-room, Math.min(room, shift));
        part.move(
                base.centreX() + shift - box.centreX(),
                over ? base.top() - gap - box.bottom() : base.bottom() + gap - box.top());
    }

    private Block fraction(Layout term) {
        double scale =
                hand.aiming(Math.min(1.1, hand.measure("stackScale FRACTION")), hand.between("fraction", 0.7, 1.05));
        Block above = row(term.child(Relation.ABOVE).orElseThrow()).scale(scale);
        Block below = row(term.child(Relation.BELOW).orElseThrow()).scale(scale * dice.factor(0.06));
        double widest = Math.max(above.box().width(), below.box().width());
        double width = Math.max(Math.max(0.8, 0.8 * widest), widest + hand.measure("overhang"));
        double level = hand.measure(LayoutStatistics.of("centre", term.symbol()));
        Block bar = new Block(term.symbol(), lettering.wide(term.symbol(), width)).move(0, level);
        Box box = bar.box();
        stack(above, box, "FRACTION", true);
        stack(below, box, "FRACTION", false);
        return bar.attach(Relation.ABOVE, above, hand.tendsTo("numeratorFirst", 0.75))
                .attach(Relation.BELOW, below, false);
    }

    /** A real root sign, its bar stretched over the new content and its hook kept in proportion. */
    private Block root(Layout term) {
        Block inside = row(term.child(Relation.INSIDE).orElseThrow());
        Box to = inside.box();
        LayoutStatistics.Radical radical = hand.radical();
        for (int tries = 0; tries < 8 && misfit(radical, to) > 0.8; tries++) {
            radical = hand.radical();
        }
        Box from = radical.content();
        double outside = Math.sqrt(Math.max(to.height(), 1) / from.height() / radical.unit());
        Ink ink = radical.ink()
                .map(p -> new Point(
                        stretched(p.x(), from.left(), from.right(), to.left(), to.right(), outside),
                        stretched(p.y(), from.top(), from.bottom(), to.top(), to.bottom(), outside)));
        Block sign = new Block(term.symbol(), hand.tendsTo("closedRoots", 0.1) ? Shapes.ticked(ink, dice) : ink);
        Box box = sign.box();
        sign.attach(Relation.INSIDE, inside, dice.chance(0.1));
        term.child(Relation.ABOVE).map(this::row).ifPresent(index -> {
            Box own = index.scale(dice.between(0.4, 0.7)).box();
            double right = box.left() + (to.left() - box.left()) * dice.between(0.2, 0.6);
            index.move(right - own.right(), box.top() + box.height() * dice.between(0.1, 0.45) - own.bottom());
            sign.attach(Relation.ABOVE, index, dice.chance(0.4));
        });
        return sign;
    }

    private static double misfit(LayoutStatistics.Radical radical, Box content) {
        return Math.abs(Math.log(radical.content().height() / radical.unit() / (content.height() + 0.1)))
                + Math.abs(Math.log(radical.content().width() / radical.unit() / (content.width() + 0.1))) / 2;
    }

    private static double stretched(double at, double low, double high, double newLow, double newHigh, double outside) {
        double inner = Math.max(low, Math.min(high, at));
        return newLow + (inner - low) / (high - low) * (newHigh - newLow) + (at - inner) * outside;
    }

    private Block covering(Layout term, Relation relation, double overhang) {
        Block covered = row(term.child(relation).orElseThrow());
        Box box = covered.box();
        boolean spans = term.symbol().matches(".*(line|brace)");
        double width = box.width() > 2.2
                ? box.width() * (spans ? dice.between(0.9, 1.1) : dice.between(0.45, 1.05))
                : Math.max(box.width(), 0.9)
                        * (spans ? hand.between("barWidth", 0.75, 1.5) : hand.between("accentWidth", 0.45, 1.5));
        Block mark = new Block(term.symbol(), lettering.wide(term.symbol(), width + overhang));
        Box own = mark.box();
        // A gap as large as the letter is common on a screen.
        double gap = hand.between("accentGap", 0, 0.9) * (hand.tendsTo("highAccents", 0.2) ? 1.8 : 1);
        double y = relation == Relation.BELOW ? box.top() - gap - own.bottom() : box.bottom() + 0.7 * gap - own.top();
        mark.move(box.centreX() + overhang / 2 + 0.08 + dice.normal(0.18 + hand.sloppiness) - own.centreX(), y);
        return mark.attach(relation, covered, dice.chance(0.9));
    }
}
