package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.Correction;
import org.texnib.recognition.layout.Relation;

/** What every parse must obey: a user's corrections, or the whole truth when a grammar is tried. */
public final class Constraints {
    private static final Set<Role> WITH_LIMITS = EnumSet.of(Role.LARGE, Role.FUNCTION, Role.RELATION);

    /** An empty parent stands for any. */
    private record Place(Relation relation, StrokeSet parent) {}

    private record Apart(StrokeSet some, StrokeSet others) {
        boolean forbids(StrokeSet group) {
            return group.meets(some) && group.meets(others);
        }
    }

    private final List<StrokeSet> groups = new ArrayList<>();
    private final List<Apart> splits = new ArrayList<>();
    private final Map<StrokeSet, String> labels = new LinkedHashMap<>();
    private final Map<StrokeSet, Place> places = new LinkedHashMap<>();

    /** A later correction undoes the earlier ones that it contradicts. */
    public Constraints(List<Correction> corrections) {
        for (Correction correction : corrections) {
            if (correction instanceof Correction.Join join) {
                fix(join.strokes());
            } else if (correction instanceof Correction.Label label) {
                labels.put(fix(label.strokes()), label.symbol());
            } else if (correction instanceof Correction.Relate relate) {
                places.put(fix(relate.strokes()), new Place(relate.relation(), StrokeSet.EMPTY));
            } else if (correction instanceof Correction.Attach attach) {
                attach(fix(attach.strokes()), new Place(attach.relation(), StrokeSet.of(attach.parent())));
            } else if (correction instanceof Correction.Split split) {
                StrokeSet some = StrokeSet.of(split.some());
                splits.add(new Apart(some, StrokeSet.of(split.others()).minus(some)));
                groups.removeIf(splits.get(splits.size() - 1)::forbids);
            }
            labels.keySet().retainAll(groups);
            places.keySet().retainAll(groups);
        }
    }

    /** The sets of strokes that must each be one symbol. */
    public List<StrokeSet> groups() {
        return List.copyOf(groups);
    }

    public boolean admits(StrokeSet group) {
        return groups.contains(group)
                || groups.stream().noneMatch(group::meets) && splits.stream().noneMatch(split -> split.forbids(group));
    }

    /** Whether no correction has a say in which of these strokes are a symbol. */
    public boolean leavesFree(StrokeSet strokes) {
        return !groups.contains(strokes) && admits(strokes);
    }

    public Optional<String> label(StrokeSet group) {
        return Optional.ofNullable(labels.get(group));
    }

    boolean isPlaced(Hypothesis child) {
        return places.containsKey(child.strokes());
    }

    /** For a child that {@link #isPlaced}. To a user, a limit is above or below its operator. */
    boolean admits(Hypothesis child, Relation relation, Hypothesis parent) {
        Place place = places.get(child.strokes());
        boolean limit = WITH_LIMITS.contains(parent.candidates().get(0).role())
                && (place.relation == Relation.ABOVE && relation == Relation.SUP
                        || place.relation == Relation.BELOW && relation == Relation.SUB);
        return (limit || place.relation == relation)
                && (place.parent.size() == 0 || place.parent.meets(parent.strokes()));
    }

    private StrokeSet fix(List<Integer> strokes) {
        StrokeSet group = StrokeSet.of(strokes);
        if (group.size() > 0 && !groups.contains(group)) {
            groups.removeIf(group::meets);
            groups.add(group);
        }
        return group;
    }

    /** A parent has one child in a relation, and is not its own descendant. */
    private void attach(StrokeSet child, Place place) {
        places.remove(child);
        places.values().removeIf(other -> other.relation == place.relation && other.parent.meets(place.parent));
        StrokeSet ancestor = place.parent;
        for (int steps = places.size(); steps > 0 && places.containsKey(ancestor); steps--) {
            StrokeSet next = places.get(ancestor).parent;
            if (next.meets(child)) {
                places.remove(ancestor);
            }
            ancestor = next;
        }
        places.put(child, place);
    }
}
