package org.texnib.recognition.internal.corrections;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.Correction;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** What a user means by giving a symbol another relation. */
public final class Placing {
    private static final List<Relation> PARTS =
            List.of(Relation.SUB, Relation.SUP, Relation.ABOVE, Relation.BELOW, Relation.INSIDE);

    private record Place(Layout parent, Relation relation) {}

    private Placing() {}

    /**
     * The correction for the symbol of this reading that has these strokes. "Same line" takes it out of the script or
     * part that it is in. A script or part that is there already is continued, not replaced.
     */
    public static Correction of(List<Integer> strokes, Relation relation, Layout reading) {
        Map<Layout, Place> places = new IdentityHashMap<>();
        List<Layout> nodes = reading.nodes();
        nodes.forEach(node -> node.children().forEach((link, child) -> places.put(child, new Place(node, link))));
        Optional<Place> place = nodes.stream()
                .filter(node -> node.strokes().equals(strokes))
                .findFirst()
                .map(places::get);
        Optional<Layout> before;
        if (relation == Relation.RIGHT) {
            while (place.isPresent() && place.get().relation() == Relation.RIGHT) {
                place = place.map(Place::parent).map(places::get);
            }
            before = place.filter(it -> PARTS.contains(it.relation())).map(Place::parent);
        } else {
            before = place.filter(it -> it.relation() != relation)
                    .flatMap(it -> it.parent().child(relation))
                    .map(Layout::baseline)
                    .map(row -> row.get(row.size() - 1));
        }
        return before.filter(parent -> !parent.strokes().isEmpty())
                .<Correction>map(parent -> new Correction.Attach(strokes, Relation.RIGHT, parent.strokes()))
                .orElseGet(() -> new Correction.Relate(strokes, relation));
    }
}
