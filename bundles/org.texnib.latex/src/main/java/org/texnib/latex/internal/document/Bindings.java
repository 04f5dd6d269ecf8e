package org.texnib.latex.internal.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macro;

/** What each macro means as TeX reads on through a paper. Time is the number of changes so far. */
public final class Bindings {
    private static final int MOST_MACROS = 5_000;

    /** Short names that LaTeX defines, beside its symbols. */
    private static final Set<String> PREDEFINED = Vocabulary.words("\\a \\b \\c \\d \\i \\j \\k \\l \\o \\r \\t \\u \\v"
            + " \\H \\L \\O \\P \\S \\aa \\ae \\bf \\cr \\dh \\dj \\do \\dp \\em \\ht \\ij \\it \\lq \\ng \\oe \\rm \\rq"
            + " \\sb \\sc \\sf \\sl \\sp \\ss \\th \\tt \\wd \\AA \\AE \\DH \\DJ \\IJ \\NG \\OE \\SS \\TH \\span \\mod"
            + " \\line \\circle \\vector \\value \\index \\part \\box \\char \\time \\day \\year \\root \\skew \\pmod");

    /**
     * A meaning from some time on.
     *
     * @param macro empty if the name has none
     * @param sure whether TeX has certainly carried the definition out
     */
    private record Binding(int time, Optional<Macro> macro, boolean sure) {}

    private record Saved(int depth, String name, Binding before, boolean inBody) {}

    private static final Binding UNDEFINED = new Binding(0, Optional.empty(), true);

    private final Map<String, List<Binding>> history = new LinkedHashMap<>();
    private final Deque<Saved> saved = new ArrayDeque<>();

    /** The definition that explains most of each name's uses: the last that holds everywhere, or else the first. */
    private final Map<String, Macro> usual = new LinkedHashMap<>();

    private int time;

    /** For reading the paper's formulae. */
    public Collection<Macro> usual() {
        return List.copyOf(usual.values());
    }

    /**
     * The macros that are certainly defined, and do not change, from one time to another.
     *
     * @param used whether the paper's formulae use a macro, which shows that its only definition was carried out
     */
    public List<Macro> certain(int from, int to, Predicate<String> used) {
        List<Macro> macros = new ArrayList<>();
        history.forEach((name, bindings) -> {
            Binding binding = at(bindings, from);
            boolean evident = !binding.sure
                    && used.test(name)
                    && bindings.stream()
                                    .flatMap(each -> each.macro.stream())
                                    .distinct()
                                    .count()
                            == 1;
            if ((binding.sure || evident)
                    && bindings.stream()
                            .noneMatch(
                                    each -> each.time > from && each.time <= to && !each.macro.equals(binding.macro))) {
                binding.macro.ifPresent(macros::add);
            }
        });
        return macros;
    }

    /** Every meaning that a name may have from one time to another. */
    public List<Macro> possible(int from, int to) {
        List<Macro> macros = new ArrayList<>();
        history.values()
                .forEach(bindings -> bindings.stream()
                        .filter(each -> each == at(bindings, from) || each.time > from && each.time <= to)
                        .forEach(each -> each.macro.ifPresent(macros::add)));
        return macros;
    }

    int time() {
        return time;
    }

    Optional<Macro> current(String name) {
        return now(name).macro;
    }

    /** The name is certainly not defined, as far as the paper's own files go. */
    boolean isUndefined(String name) {
        return now(name).sure && now(name).macro.isEmpty();
    }

    boolean isSure(String name) {
        return now(name).sure;
    }

    /** Carries out a definition that is so many groups deep. */
    void define(Macro macro, boolean sure, int depth, boolean inBody) {
        String name = macro.name();
        Binding before = now(name);
        boolean taken = before.macro.isPresent() && before.sure
                || PREDEFINED.contains(name)
                || Names.isKnown(Names.of(name))
                || Style.of(name).isPresent();
        if (macro.kind() == Macro.Kind.PROVIDED && taken
                || !history.containsKey(name) && history.size() >= MOST_MACROS) {
            return;
        }
        Optional<Macro> meaning = Optional.of(macro);
        if (macro.kind() == Macro.Kind.COPY) {
            // A package's command is no text of the author's, and only a copy made later has its meaning.
            meaning = Set.of("\\relax", "\\undefined").contains(macro.body())
                    ? Optional.empty()
                    : current(macro.body())
                            .map(original -> original.renamed(name))
                            .or(() -> Optional.of(macro));
        }
        if (depth > 0) {
            saved.push(new Saved(depth, name, before, inBody));
        }
        boolean certain = sure && (macro.kind() != Macro.Kind.PROVIDED || before.sure)
                || before.sure && before.macro.equals(meaning);
        bind(name, meaning, certain);
        if (certain && depth == 0) {
            meaning.ifPresentOrElse(found -> usual.put(name, found), () -> usual.remove(name));
        } else {
            meaning.ifPresent(found -> usual.putIfAbsent(name, found));
        }
    }

    /**
     * Ends the groups deeper than this. In a preamble, braces are more often the branches of a test than a group, so
     * what was defined in them may or may not hold on.
     */
    void closeTo(int depth) {
        while (!saved.isEmpty() && saved.element().depth > depth) {
            Saved local = saved.pop();
            Optional<Macro> inside = current(local.name);
            if (local.inBody || inside.equals(local.before.macro)) {
                bind(local.name, local.before.macro, local.before.sure);
            } else {
                bind(local.name, inside, false);
            }
        }
    }

    private void bind(String name, Optional<Macro> macro, boolean sure) {
        history.computeIfAbsent(name, key -> new ArrayList<>()).add(new Binding(++time, macro, sure));
    }

    private Binding now(String name) {
        List<Binding> bindings = history.get(name);
        return bindings == null ? UNDEFINED : bindings.get(bindings.size() - 1);
    }

    private static Binding at(List<Binding> bindings, int time) {
        for (int i = bindings.size() - 1; i >= 0; i--) {
            if (bindings.get(i).time <= time) {
                return bindings.get(i);
            }
        }
        return UNDEFINED;
    }
}
