package org.texnib.latex.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.document.Macro.Kind;
import org.texnib.latex.internal.formula.Tokens;
import org.texnib.recognition.document.Formula;

/** One walk through a paper's files, in the order in which TeX reads them, and what it found. */
public final class Survey {
    /** Characters of formulae that are kept: a large book has fewer. */
    public static final int MOST_FORMULA_TEXT = 1_000_000;

    private static final int LONGEST_FORMULA = 10_000;
    private static final int MOST_TEXT = 32_000_000;
    private static final int MOST_INCLUSIONS = 2_000;
    private static final int MOST_MACROS = 5_000;

    /** TeX's own limit. */
    private static final int DEEPEST_INCLUSION = 15;

    private final Sources sources;
    private final Optional<Path> main;
    private final Optional<Path> edited;
    private final boolean addsAtEnd;

    private final Switches switches = new Switches();
    private final Map<String, Macro> macros = new LinkedHashMap<>();
    private final Set<String> outOfReach = new HashSet<>();

    /** Macros that only the project knows of. They may belong to another paper in it. */
    private final Set<String> foreign = new HashSet<>();

    private final List<String> formulae = new ArrayList<>();
    private final List<String> openings = new ArrayList<>();
    private final Set<String> packages = new HashSet<>();
    private final Set<Path> visited = new HashSet<>();
    private boolean hasClass;
    private boolean missedFile;
    private boolean inBody;
    private boolean mayBePastCaret;
    private boolean includesEditedFile;
    private int inclusions;
    private int textRead;
    private int formulaText;

    private Survey(Sources sources, Optional<Path> main, Optional<Path> edited, boolean addsAtEnd) {
        this.sources = sources;
        this.main = main;
        this.edited = edited;
        this.addsAtEnd = addsAtEnd;
    }

    /** The survey of a text without a file. */
    public static Survey of(String text) {
        Survey survey = new Survey(new Sources(), Optional.empty(), Optional.empty(), true);
        survey.new Walk(text, Optional.empty(), 0).run();
        return survey;
    }

    static Survey of(Sources sources, Path main, Path edited, List<String> definitions, boolean addsAtEnd) {
        Survey survey = new Survey(sources, Optional.of(main), Optional.of(Sources.identity(edited)), addsAtEnd);
        definitions.forEach(definition -> survey.new Walk(definition, Optional.empty(), 0).run());
        survey.foreign.addAll(survey.macros.keySet());
        survey.visit(main, 0);
        survey.includesEditedFile = survey.visited.contains(Sources.identity(edited));
        survey.visit(edited, 0);
        return survey;
    }

    /** The main file, unless it is the edited one. */
    public Optional<Path> mainFile() {
        return main.filter(file -> !Optional.of(Sources.identity(file)).equals(edited))
                .map(file -> file.toAbsolutePath().normalize());
    }

    /** The last definition of each macro. */
    public Collection<Macro> macros() {
        return List.copyOf(macros.values());
    }

    /** The macros that can be trusted to be defined where the new formula goes, given those that the paper uses. */
    public List<String> usableMacros(Set<String> used) {
        boolean sawAll = hasClass && !missedFile;
        return macros.keySet().stream()
                .filter(name -> !outOfReach.contains(name))
                .filter(name -> !sawAll || !foreign.contains(name) || used.contains(name))
                .toList();
    }

    public Switches switches() {
        return switches;
    }

    /** The LaTeX of each formula, as the author typed it. */
    public List<String> formulae() {
        return List.copyOf(formulae);
    }

    /** The opening delimiter of each formula. */
    public List<String> openings() {
        return List.copyOf(openings);
    }

    /** The packages, the class and the class's options. */
    public Set<String> packages() {
        return Set.copyOf(packages);
    }

    public boolean hasClass() {
        return hasClass;
    }

    boolean includesEditedFile() {
        return includesEditedFile;
    }

    private void visit(Path file, int depth) {
        Path identity = Sources.identity(file);
        boolean isEdited = edited.filter(identity::equals).isPresent();
        if ((isEdited || textRead < MOST_TEXT) && visited.add(identity)) {
            sources.text(file).ifPresent(text -> new Walk(text, Optional.of(file), depth).run());
            mayBePastCaret |= isEdited;
        }
    }

    private void define(Macro macro, boolean local) {
        String name = macro.name();
        if (foreign.remove(name)) {
            macros.remove(name);
        }
        boolean known = macros.containsKey(name);
        if (macro.kind() == Kind.ENVIRONMENT
                || (known ? macro.kind() == Kind.PROVIDED : macros.size() >= MOST_MACROS)) {
            return;
        }
        if (inBody && (local || mayBePastCaret)) {
            // It explains the formulae after it, unless it hides a macro that holds everywhere.
            if (macros.putIfAbsent(name, macro) == null) {
                outOfReach.add(name);
            }
            return;
        }
        outOfReach.remove(name);
        Macro original = macro.kind() == Kind.COPY ? macros.get(macro.body()) : null;
        if (original != null) {
            macros.put(
                    name,
                    new Macro(name, original.kind(), original.parameters(), original.fallback(), original.body()));
        } else if (macro.kind() == Kind.COPY && Set.of("\\relax", "\\undefined").contains(macro.body())) {
            macros.remove(name);
        } else {
            macros.put(name, macro);
        }
    }

    /** The scan of one text. */
    private final class Walk implements Scanner.Listener {
        private final String text;
        private final Optional<Path> file;
        private final boolean isEdited;
        private final int depth;

        Walk(String text, Optional<Path> file, int depth) {
            this.text = text;
            this.file = file;
            this.depth = depth;
            isEdited = file.isPresent() && file.map(Sources::identity).equals(edited);
        }

        void run() {
            textRead += text.length();
            Scanner.scan(text, switches, this);
        }

        @Override
        public void formula(Formula formula) {
            mayBePastCaret |= isEdited && inBody && !addsAtEnd;
            int length = formula.end() - formula.start();
            if (length <= LONGEST_FORMULA && formulaText < MOST_FORMULA_TEXT) {
                formulaText += length;
                formulae.add(text.substring(formula.contentStart(), formula.contentEnd()));
                openings.add(text.substring(formula.start(), formula.contentStart()));
            }
        }

        @Override
        public void definition(Macro macro, boolean local) {
            define(macro, local);
        }

        @Override
        public void documentBegins() {
            inBody = true;
        }

        @Override
        public boolean readsPastEnd() {
            return false;
        }

        @Override
        public void command(String name, Tokens tokens) {
            switch (name) {
                case "\\input", "\\include", "\\subfile", "\\InputIfFileExists" -> include(fileName(tokens), ".tex");
                case "\\import", "\\subimport", "\\inputfrom", "\\subinputfrom" ->
                    include(tokens.argument().strip() + "/" + tokens.argument().strip(), ".tex");
                case "\\usepackage", "\\RequirePackage" -> {
                    Preamble.options(tokens);
                    Preamble.names(tokens.argument()).forEach(loaded -> load(loaded, ".sty"));
                }
                case "\\documentclass", "\\LoadClass" -> {
                    hasClass = true;
                    packages.addAll(Preamble.options(tokens));
                    load(tokens.argument().strip(), ".cls");
                }
                case "\\iffalse" -> skipFalseBranch(tokens);
                default -> {
                    // Other commands say nothing about the notation.
                }
            }
        }

        private void load(String name, String extension) {
            packages.add(name);
            include(name, extension);
        }

        /** TeX looks beside the main file; the import and subfiles packages beside the including one. */
        private void include(String name, String extension) {
            if (file.isPresent() && depth < DEEPEST_INCLUSION && inclusions++ < MOST_INCLUSIONS) {
                sources.find(Sources.folderOf(main.orElseThrow()), name, extension)
                        .or(() -> sources.find(Sources.folderOf(file.get()), name, extension))
                        .ifPresentOrElse(
                                found -> visit(found, depth + 1), () -> missedFile |= extension.equals(".tex"));
            }
        }

        private String fileName(Tokens tokens) {
            if (tokens.peek().equals("{")) {
                return tokens.argument();
            }
            int start = tokens.startOfNext();
            int end = start;
            while (end < text.length() && " \t\r\n%\\{}$".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            tokens.moveTo(end);
            return text.substring(start, end);
        }

        private void skipFalseBranch(Tokens tokens) {
            int open = 1;
            while (open > 0 && !tokens.peek().isEmpty()) {
                String token = tokens.next();
                if (token.equals("\\fi") || (open == 1 && token.equals("\\else"))) {
                    open--;
                } else if (token.startsWith("\\if")
                        && !token.equals("\\iff")
                        && !tokens.peek().equals("{")) {
                    open++;
                }
            }
        }
    }
}
