package org.texnib.evaluation.truth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.texnib.evaluation.sources.InkDocument;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.inkfiles.XmlElement;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Builds a layout from CROHME's markup: MathML for the structure, and a trace group for each symbol. */
final class CrohmeTruth {
    /** The symbols that the MathML has not yet placed, by the id of their element. */
    private final Map<String, Layout> unplaced = new HashMap<>();

    private boolean broken;

    private CrohmeTruth() {}

    /** Whether the file groups its strokes into labelled symbols as CROHME does. */
    static boolean isCrohme(InkDocument document) {
        return !symbolGroups(document).isEmpty();
    }

    /** The truth, if the MathML and the symbols are there and agree. */
    static Optional<Layout> of(InkDocument document) {
        Optional<XmlElement> math = document.markup().stream()
                .flatMap(ink -> ink.children("annotationXML").stream())
                .flatMap(annotation -> annotation.all("math").stream())
                .findFirst();
        if (math.isEmpty()) {
            return Optional.empty();
        }
        CrohmeTruth reader = new CrohmeTruth();
        reader.readSymbols(document);
        List<Layout> terms = reader.terms(math.get());
        return reader.broken || terms.isEmpty() || !reader.unplaced.isEmpty()
                ? Optional.empty()
                : Optional.of(Layout.row(terms));
    }

    private static List<XmlElement> symbolGroups(InkDocument document) {
        return document.markup().stream()
                .flatMap(ink -> ink.all("traceGroup").stream())
                .filter(group -> group.child("traceView").isPresent())
                .filter(group -> !labelOf(group).isEmpty())
                .toList();
    }

    private static String labelOf(XmlElement group) {
        return group.children("annotation").stream()
                .filter(annotation -> "truth".equals(annotation.attribute("type")))
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
    }

    private void readSymbols(InkDocument document) {
        Set<Integer> used = new HashSet<>();
        for (XmlElement group : symbolGroups(document)) {
            List<Integer> strokes = group.children("traceView").stream()
                    .map(view -> document.strokeOfTrace().get(view.reference("traceDataRef")))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            String id = group.child("annotationXML")
                    .map(link -> link.reference("href"))
                    .orElse("");
            if (id.isEmpty()) {
                // A slip of the pen: it has a label, but is no part of the formula.
                continue;
            }
            broken |= strokes.isEmpty() || unplaced.containsKey(id);
            strokes.forEach(stroke -> broken |= !used.add(stroke));
            unplaced.put(id, new Layout(Symbols.standard().canonical(labelOf(group)), strokes, Map.of()));
        }
    }

    /** The terms that an element puts on its baseline, not yet joined. */
    private List<Layout> terms(XmlElement element) {
        List<XmlElement> parts = element.children();
        return switch (element.name()) {
            case "msub", "munder" -> scripted(parts, List.of(Relation.SUB));
            case "msup", "mover" -> scripted(parts, List.of(Relation.SUP));
            case "msubsup", "munderover" -> scripted(parts, List.of(Relation.SUB, Relation.SUP));
            case "mfrac" -> {
                Layout bar = new Layout("\\frac", symbol(element).strokes(), Map.of());
                yield List.of(attach(bar, parts, List.of(Relation.ABOVE, Relation.BELOW)));
            }
            case "mroot" -> List.of(attach(symbol(element), parts, List.of(Relation.INSIDE, Relation.ABOVE)));
            case "msqrt" -> List.of(attach(symbol(element), Relation.INSIDE, row(parts)));
            case "mi", "mn", "mo", "mtext" -> List.of(symbol(element));
            default -> row(parts);
        };
    }

    private List<Layout> row(List<XmlElement> parts) {
        List<Layout> terms = new ArrayList<>();
        for (XmlElement part : parts) {
            terms(part).forEach(term -> append(terms, term));
        }
        return terms;
    }

    /** CROHME has some primes as superscripts and some on the baseline. Here they are all superscripts. */
    private void append(List<Layout> terms, Layout term) {
        int last = terms.size() - 1;
        if (last >= 0 && isPrime(term) && term.children().isEmpty() && !isPrime(terms.get(last))) {
            terms.set(last, attach(terms.get(last), Relation.SUP, List.of(term)));
        } else {
            terms.add(term);
        }
    }

    private static boolean isPrime(Layout term) {
        return "\\prime".equals(term.symbol());
    }

    private List<Layout> scripted(List<XmlElement> parts, List<Relation> relations) {
        List<Layout> base = row(parts.subList(0, Math.min(1, parts.size())));
        if (base.isEmpty()) {
            broken = true;
        } else if (parts.size() > 1) {
            int last = base.size() - 1;
            base.set(last, attach(base.get(last), parts.subList(1, parts.size()), relations));
        }
        return base;
    }

    private Layout attach(Layout parent, List<XmlElement> parts, List<Relation> relations) {
        if (parts.size() != relations.size()) {
            broken = true;
            return parent;
        }
        Layout attached = parent;
        for (int i = 0; i < parts.size(); i++) {
            attached = attach(attached, relations.get(i), terms(parts.get(i)));
        }
        return attached;
    }

    /** A second script on the same side goes on the row of the first, which is where it is written. */
    private Layout attach(Layout parent, Relation relation, List<Layout> terms) {
        if (terms.isEmpty()) {
            broken = true;
            return parent;
        }
        List<Layout> row =
                new ArrayList<>(parent.child(relation).map(Layout::baseline).orElse(List.of()));
        row.addAll(terms);
        return parent.with(relation, Layout.row(row));
    }

    private Layout symbol(XmlElement element) {
        Layout symbol = unplaced.remove(element.attribute("id"));
        broken |= symbol == null;
        return symbol == null ? Layout.of("?") : symbol;
    }
}
