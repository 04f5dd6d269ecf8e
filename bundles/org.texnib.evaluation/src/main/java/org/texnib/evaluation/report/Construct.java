package org.texnib.evaluation.report;

import java.util.List;
import java.util.function.Predicate;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** What a formula may contain. One formula counts under every construct that it has. */
enum Construct {
    ONE_LINE("One line only", nodes -> nodes.stream().allMatch(Construct::isFlat)),
    SUPERSCRIPT("Superscript or prime", any(node -> hasScript(node, Relation.SUP))),
    SUBSCRIPT("Subscript", any(node -> hasScript(node, Relation.SUB))),
    FRACTION("Fraction", any(node -> role(node) == Role.FRACTION)),
    ROOT("Root", any(node -> role(node) == Role.ROOT)),
    LARGE("Sum, integral or the like", any(node -> role(node) == Role.LARGE)),
    FUNCTION("Function name", any(node -> role(node) == Role.FUNCTION)),
    BRACKET("Brackets", any(node -> role(node) == Role.OPEN || role(node) == Role.FENCE)),
    ACCENT("Accent, bar or brace", any(node -> role(node) == Role.OVER || role(node) == Role.UNDER)),
    TABLE("Matrix or several rows", any(node -> has(node, Relation.NEXT_ROW) || has(node, Relation.NEXT_CELL)));

    private final String title;
    private final Predicate<List<Layout>> test;

    Construct(String title, Predicate<List<Layout>> test) {
        this.title = title;
        this.test = test;
    }

    String title() {
        return title;
    }

    boolean isIn(List<Layout> nodes) {
        return test.test(nodes);
    }

    private static Predicate<List<Layout>> any(Predicate<Layout> test) {
        return nodes -> nodes.stream().anyMatch(test);
    }

    private static boolean isFlat(Layout node) {
        return node.children().keySet().stream().allMatch(Relation.RIGHT::equals);
    }

    private static boolean hasScript(Layout node, Relation relation) {
        return has(node, relation) && role(node) != Role.LARGE;
    }

    private static boolean has(Layout node, Relation relation) {
        return node.child(relation).isPresent();
    }

    private static Role role(Layout node) {
        return Symbols.standard().role(node.symbol());
    }
}
