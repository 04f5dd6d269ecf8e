package org.texnib.latex.internal.writer;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A place in a row where a macro fits. */
public final class MacroUse {
    private final Shorthand shorthand;
    private final Row row;
    private final Place place;
    private final int start;
    private final int end;
    private final Match match;

    /** The scripts that are left for after the call. */
    private final Map<Relation, Layout> scripts;

    MacroUse(
            Shorthand shorthand, Row row, Place place, int start, int end, Match match, Map<Relation, Layout> scripts) {
        this.shorthand = shorthand;
        this.row = row;
        this.place = place;
        this.start = start;
        this.end = end;
        this.match = match;
        this.scripts = scripts;
    }

    public Shorthand shorthand() {
        return shorthand;
    }

    /** The nodes that the macro would print or give their font. */
    public List<Layout> own() {
        return match.own();
    }

    /** The symbols of the arguments, and of a script's base. */
    public String arguments() {
        return match.arguments().stream()
                        .map(terms -> terms.stream().map(Term::name).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; "))
                + (shorthand.isScript() ? row.get(start).name() : "");
    }

    /** What an author's choice between the macro and the plain form may depend on. */
    public List<String> context() {
        int opening = start - 1;
        while (opening >= 0
                && (row.get(opening).role() != Role.OPEN
                        || row.partner(opening) >= 0 && row.partner(opening) < start)) {
            opening--;
        }
        boolean arrowFollows = row.terms().subList(end, row.size()).stream()
                .anyMatch(term -> term.name().matches(".(rightarrow|mapsto)"));
        return List.of(
                "in " + place + scripts.keySet(),
                "after " + name(start - 1),
                "before " + name(end),
                "between " + role(start - 1) + role(end),
                "inside " + name(opening),
                "arrow " + arrowFollows,
                "of " + arguments());
    }

    int end() {
        return end;
    }

    /** The call as one term, given how to write the terms of an argument. */
    Term typed(Function<List<Term>, String> writer) {
        Shorthand.Call call = shorthand.call();
        StringBuilder latex = new StringBuilder(call.macro());
        Iterator<List<Term>> arguments = match.arguments().iterator();
        for (Parameter parameter : row.isTall(start, end) ? call.givenWhenTall() : call.given()) {
            String argument = parameter.isFlag() ? "" : writer.apply(arguments.next());
            boolean endsEarly = parameter.closing().equals("]") && argument.contains("]");
            latex.append(parameter.typed(endsEarly ? "{" + argument + "}" : argument));
        }
        if (scripts.isEmpty() && end < row.size() && call.openings().contains(name(end))) {
            latex.insert(0, '{').append('}');
        }
        Term first = row.get(start);
        if (shorthand.isScript()) {
            Map<Relation, Layout> others = new EnumMap<>(first.parts());
            others.remove(Relation.SUP);
            latex.insert(0, writer.apply(List.of(first.withParts(others))));
        }
        boolean relation = row.terms().subList(start, end).stream().allMatch(term -> term.role() == Role.RELATION);
        Role role = relation || end == start + 1 && (match.arguments().isEmpty() || first.role() == Role.FUNCTION)
                ? first.role()
                : Role.ORDINARY;
        return Term.joined(row.terms().subList(start, end), latex.toString(), role)
                .asCall(scripts);
    }

    private String name(int index) {
        return index >= 0 && index < row.size() ? row.get(index).name() : "";
    }

    private String role(int index) {
        return index >= 0 && index < row.size() ? row.get(index).role().name() : "-";
    }
}
