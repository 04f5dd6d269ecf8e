package org.texnib.training.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Decides how tall the brackets and integral signs of one row are. */
final class Brackets {
    /** Content up to this height fits an ordinary bracket. */
    private static final double ORDINARY = 3.2;

    private final Hand hand;
    private final Block[] blocks;
    private final int[] partner;
    private final Map<Integer, Block> tables = new HashMap<>();
    private final Map<Integer, Box> tableBoxes = new HashMap<>();

    /** The blocks of the symbols to be sized are missing, and are filled in by the caller as it goes. */
    Brackets(Hand hand, List<Layout> terms, Block[] blocks) {
        this.hand = hand;
        this.blocks = blocks;
        partner = new int[blocks.length];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < blocks.length; i++) {
            String symbol = terms.get(i).symbol();
            Role role = Vocabulary.role(symbol);
            partner[i] = role == Role.CLOSE ? 0 : Math.min(blocks.length - 1, i + 4);
            boolean closesBar = role == Role.FENCE
                    && !open.isEmpty()
                    && open.peek() < i
                    && terms.get(open.peek()).symbol().equals(symbol)
                    && (open.peek() < i - 1
                            || terms.get(i - 1).child(Relation.INSIDE).isPresent());
            if (closesBar || role == Role.CLOSE && !open.isEmpty()) {
                partner[i] = open.pop();
                partner[partner[i]] = i;
            } else if (role == Role.OPEN || role == Role.FENCE) {
                open.push(i);
            }
        }
    }

    void holdsTable(int bracket, Block table) {
        tables.put(bracket, table);
        tableBoxes.put(bracket, table.box());
    }

    List<Integer> innermostFirst() {
        return IntStream.range(0, blocks.length)
                .filter(i -> blocks[i] == null)
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.abs(partner[i] - i)))
                .toList();
    }

    /** The top and bottom of a bracket that grows with its content. */
    Optional<Box> reach(int bracket) {
        List<Box> content = new ArrayList<>();
        boolean aroundTable = false;
        for (int i = Math.min(bracket, partner[bracket]); i <= Math.max(bracket, partner[bracket]); i++) {
            aroundTable |= tableBoxes.containsKey(i);
            if (tableBoxes.containsKey(i)) {
                content.add(tableBoxes.get(i));
            } else if (i != bracket && i != partner[bracket] && blocks[i] != null) {
                content.add(blocks[i].box());
            }
        }
        Optional<Box> box = content.stream().reduce(Box::union);
        if (!aroundTable && (box.isEmpty() || box.get().height() < ORDINARY || hand.tendsTo("smallBrackets", 0.12))) {
            return Optional.empty();
        }
        double margin = hand.between("bracketMargin", aroundTable ? -0.55 : -0.6, 0.9);
        double top = box.get().top() - margin + hand.dice.normal(0.25 + hand.sloppiness);
        return Optional.of(new Box(0, top, 0, Math.max(top + 1, box.get().bottom() + margin + hand.dice.normal(0.25))));
    }

    /** The bracket with its table beside it, if it has one. */
    Block withTable(int bracket, Block written) {
        Block table = tables.get(bracket);
        if (table == null) {
            return written;
        }
        table.move(
                written.box().right()
                        + hand.between("tableIndent", 0, 1.3)
                        - table.box().left(),
                0);
        return written.attach(Relation.INSIDE, table, hand.dice.chance(0.15));
    }
}
