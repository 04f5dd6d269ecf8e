package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Arranges cells in rows and columns. */
record Tables(Hand hand, Scribe scribe) {
    /** Where a cell stands in its column. */
    enum Alignment {
        LEFT,
        CENTRE,
        /** Lines of a calculation: one that starts with its relation is indented. */
        RELATION
    }

    Block arrange(List<List<Layout>> table, Alignment alignment) {
        List<List<Block>> rows = table.stream()
                .map(row -> row.stream()
                        .map(cell ->
                                isEmpty(cell) ? new Block(Vocabulary.EMPTY, Ink.of(Stroke.of(0, 0))) : scribe.row(cell))
                        .toList())
                .toList();
        int columns = rows.stream().mapToInt(List::size).max().orElseThrow();
        if (rows.size() == 1 && columns == 1) {
            return rows.get(0).get(0);
        }
        List<Block.Mark> byColumn = new ArrayList<>();
        double left = 0;
        for (int c = 0; c < columns; c++) {
            int column = c;
            List<Block> cells = rows.stream()
                    .filter(r -> r.size() > column)
                    .map(r -> r.get(column))
                    .toList();
            double width =
                    cells.stream().mapToDouble(cell -> cell.box().width()).max().orElseThrow();
            boolean centred = alignment == Alignment.CENTRE && hand.tendsTo("centreCells", 0.8);
            for (Block cell : cells) {
                double indent = centred ? (width - cell.box().width()) / 2 : 0;
                cell.move(left + indent + hand.dice.normal(0.25) - cell.box().left(), 0);
                byColumn.addAll(cell.isEmptyCell() ? List.of() : cell.marks());
            }
            double narrowest = 1.1 + Math.max(0, hand.measure("gap TERM,TERM"));
            left += width + hand.between("columnGap", narrowest, narrowest + (alignment == Alignment.LEFT ? 4 : 2.2));
        }
        if (alignment == Alignment.RELATION) {
            indentContinuations(table, rows);
        }
        Block whole = stacked(rows.stream()
                .map(row -> row.stream().filter(cell -> !cell.isEmptyCell()).toList())
                .toList());
        if (alignment == Alignment.CENTRE && hand.dice.chance(0.2)) {
            whole.writeInOrder(byColumn);
        }
        return whole;
    }

    private static boolean isEmpty(Layout cell) {
        return cell.symbol().equals(Vocabulary.EMPTY);
    }

    private void indentContinuations(List<List<Layout>> table, List<List<Block>> rows) {
        double indent = rows.get(0).get(0).box().width() * hand.dice.between(0.05, 0.5);
        for (int r = 1; r < rows.size(); r++) {
            if (!Vocabulary.spacing(table.get(r).get(0).symbol()).matches("TERM|OPEN|FRACTION")) {
                rows.get(r).forEach(cell -> cell.move(indent, 0));
            }
        }
    }

    private Block stacked(List<List<Block>> rows) {
        List<Block> lines = new ArrayList<>();
        double bottom = 0;
        for (List<Block> cells : rows) {
            Block line = cells.get(0);
            for (Block cell : cells.subList(1, cells.size())) {
                line.attach(Relation.NEXT_CELL, cell.move(0, hand.dice.normal(0.18)), false);
            }
            Box box = line.box();
            line.move(0, lines.isEmpty() ? 0 : bottom + hand.between("rowGap", 0.35, 2) - Math.min(box.top(), -1.2));
            bottom = line.box().bottom();
            lines.add(line);
        }
        for (int r = lines.size() - 1; r > 0; r--) {
            lines.get(r - 1).attach(Relation.NEXT_ROW, lines.get(r), false);
        }
        return lines.get(0);
    }
}
