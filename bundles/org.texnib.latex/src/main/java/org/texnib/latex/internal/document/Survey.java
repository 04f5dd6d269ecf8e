package org.texnib.latex.internal.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.PackageMacros;

/** One walk through a paper's files, in the order in which TeX reads them, and what it found. */
public final class Survey {
    /** Characters of formulae that are kept: a textbook has fewer. */
    public static final int MOST_FORMULA_TEXT = 500_000;

    /** What a formula counts beyond its characters, since many short ones take longer than a few long ones. */
    private static final int COST_OF_FORMULA = 16;

    private static final int LONGEST_FORMULA = 10_000;
    private static final int MOST_TEXT = 32_000_000;
    private static final int MOST_INCLUSIONS = 4_000;

    /**
     * A formula as the author typed it.
     *
     * @param opening its opening delimiter
     * @param offset where it starts in the edited file; -1 if it is in another
     */
    public record Found(String latex, String opening, int offset) {}

    /** The times, as {@link Bindings} counts them, between which a new formula may go. */
    public record Reach(int from, int to) {}

    final Sources sources;
    final ProseWords words = new ProseWords();
    final Optional<Path> main;
    final Map<String, Optional<Boolean>> conditions = new HashMap<>();

    /** The packages, the class and the class's options, and each package's options as {@code package:option}. */
    final Set<String> packages = new HashSet<>();

    /** The time after each change that the edited file makes, by its offset. */
    final NavigableMap<Integer, Integer> times = new TreeMap<>();

    boolean hasClass;
    boolean missedFile;
    boolean inBody;

    private final Optional<Path> edited;
    private final boolean addsAtEnd;
    private final Switches switches = new Switches();
    private final Bindings bindings = new Bindings();

    /** Macros that only the project knows of. They may belong to another paper in it. */
    private final List<Macro> foreign = new ArrayList<>();

    private final Deque<Found> formulae = new ArrayDeque<>();
    private final Set<Path> visited = new HashSet<>();
    private boolean includesEditedFile;
    private boolean reachedEditedFile;
    private int firstFormula = Integer.MAX_VALUE;
    private int inclusions;
    private int textRead;
    private int formulaText;

    private Survey(Sources sources, Optional<Path> main, Optional<Path> edited, boolean addsAtEnd) {
        this.sources = sources;
        this.main = main;
        this.edited = edited;
        this.addsAtEnd = addsAtEnd;
        PackageMacros.of("").forEach(macro -> bindings.define(macro, true, 0, false));
    }

    /** The survey of a text without a file. */
    public static Survey of(String text) {
        Survey survey = new Survey(new Sources(), Optional.empty(), Optional.empty(), true);
        new Walk(survey, text, Walk.Setting.TOP, true).run();
        return survey;
    }

    static Survey of(Sources sources, Path main, Path edited, List<String> definitions, boolean addsAtEnd) {
        Survey survey = new Survey(sources, Optional.of(main), Optional.of(Sources.identity(edited)), addsAtEnd);
        for (String definition : definitions) {
            Scanner.scan(definition, survey.switches, new Scanner.Listener() {
                @Override
                public void definition(Macro macro, int depth, int end) {
                    survey.foreign.add(macro);
                }
            });
        }
        survey.visit(main, Walk.Setting.TOP);
        survey.includesEditedFile = survey.reachedEditedFile;
        survey.visit(edited, Walk.Setting.TOP);
        return survey;
    }

    /** The main file, unless it is the edited one. */
    public Optional<Path> mainFile() {
        return main.filter(file -> !Optional.of(Sources.identity(file)).equals(edited))
                .map(file -> file.toAbsolutePath().normalize());
    }

    public Bindings bindings() {
        return bindings;
    }

    /** The macros that only the project knows of. */
    public List<Macro> foreignMacros() {
        return foreign.stream()
                .filter(macro -> macro.kind() != Macro.Kind.ENVIRONMENT && bindings.isUndefined(macro.name()))
                .toList();
    }

    /** Whether the class and every included file were found. */
    public boolean sawAll() {
        return hasClass && !missedFile;
    }

    /** With no caret, a new formula goes at the end, or else anywhere from the first formula on. */
    public Reach reach(OptionalInt caret) {
        int last = times.isEmpty() ? bindings.time() : times.lastEntry().getValue();
        if (caret.isPresent() && !times.isEmpty()) {
            int time = times.floorEntry(Math.max(0, caret.getAsInt())).getValue();
            return new Reach(time, time);
        }
        return new Reach(
                addsAtEnd || times.isEmpty()
                        ? last
                        : times.floorEntry(firstFormula).getValue(),
                last);
    }

    public Switches switches() {
        return switches;
    }

    /** In a paper too large to keep them all, those nearest the edited file. */
    public List<Found> formulae() {
        return List.copyOf(formulae);
    }

    /** Those of the running text, the commonest first. */
    public List<String> words() {
        return words.commonestFirst();
    }

    public Set<String> packages() {
        return Set.copyOf(packages);
    }

    public boolean hasClass() {
        return hasClass;
    }

    boolean includesEditedFile() {
        return includesEditedFile;
    }

    /** Learns from other parts of a book, whose definitions do not reach the edited file. */
    void readAlso(List<Path> parts) {
        inBody = true;
        parts.forEach(part -> visit(part, Walk.Setting.TOP.inGroup()));
    }

    boolean mayInclude() {
        return inclusions++ < MOST_INCLUSIONS;
    }

    void visit(Path file, Walk.Setting setting) {
        Path identity = Sources.identity(file);
        boolean isEdited = edited.filter(identity::equals).isPresent();
        if ((isEdited || textRead < MOST_TEXT) && visited.add(identity)) {
            reachedEditedFile |= isEdited;
            sources.text(file).ifPresent(text -> {
                textRead += text.length();
                new Walk(this, text, setting.in(file), isEdited).run();
            });
        }
    }

    void add(Found formula) {
        if (formula.offset() >= 0 && inBody) {
            firstFormula = Math.min(firstFormula, formula.offset());
        }
        if (formula.latex().length() > LONGEST_FORMULA) {
            return;
        }
        // What comes long before the edited file gives way to it.
        while (formulaText >= MOST_FORMULA_TEXT
                && (formula.offset() >= 0 || !reachedEditedFile)
                && formulae.element().offset() < 0) {
            formulaText -= size(formulae.remove());
        }
        if (formulaText < MOST_FORMULA_TEXT) {
            formulaText += size(formula);
            formulae.add(formula);
        }
    }

    private static int size(Found formula) {
        return formula.latex().length() + COST_OF_FORMULA;
    }
}
