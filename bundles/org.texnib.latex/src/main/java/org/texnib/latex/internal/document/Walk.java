package org.texnib.latex.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.macros.Definitions;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.PackageMacros;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.source.Tokens;

/** The scan of one text of a paper: a file, or what one of its commands runs. */
final class Walk implements Scanner.Listener {
    /** TeX allows 15 files inside one another, and each may be included through a macro. */
    private static final int DEEPEST = 30;

    private static final int ROUNDS_OF_FILE_NAME = 4;
    private static final int LONGEST_FILE_NAME = 1_000;
    private static final Pattern COMMAND = Pattern.compile("(\\\\[A-Za-z]+)\\s*(?:\\{})?");
    private static final Pattern INCLUDES =
            Pattern.compile("\\\\(?:input|include|subfile|(?:sub)?import)\\s*\\{[^}]*#");

    /**
     * Where a text is read.
     *
     * @param level how many texts are around it
     * @param groups how many groups are around it
     * @param sure whether TeX certainly gets there
     * @param name the package or class that the file is; otherwise empty
     */
    record Setting(Optional<Path> file, int level, int groups, boolean sure, String name) {
        static final Setting TOP = new Setting(Optional.empty(), 0, 0, true, "");

        Setting in(Path other) {
            return new Setting(Optional.of(other), level, groups, sure, name);
        }

        Setting inGroup() {
            return new Setting(file, level, groups + 1, sure, name);
        }
    }

    private final Survey survey;
    private final Bindings bindings;
    private final String text;
    private final Setting setting;
    private final boolean isEdited;
    private final Conditionals conditionals;

    /** Groups that {@code \begingroup} has opened. */
    private int begun;

    private int end;

    Walk(Survey survey, String text, Setting setting, boolean isEdited) {
        this.survey = survey;
        this.text = text;
        this.setting = setting;
        this.isEdited = isEdited;
        bindings = survey.bindings();
        conditionals = new Conditionals(survey.conditions, bindings);
        end = text.length();
    }

    void run() {
        noteTime(0);
        Scanner.scan(text, survey.switches(), this);
        bindings.closeTo(setting.groups());
    }

    @Override
    public void formula(FormulaPlace formula) {
        int start = formula.whole().start();
        survey.add(new Survey.Found(
                formula.content().of(text),
                text.substring(start, formula.content().start()),
                isEdited ? start : -1));
    }

    @Override
    public void word(int start) {
        if (setting.name().isEmpty() && (survey.inBody || !survey.hasClass)) {
            survey.words.add(text, start);
        }
    }

    @Override
    public void definition(Macro macro, int depth, int after) {
        if (macro.kind() != Macro.Kind.ENVIRONMENT) {
            bindings.define(macro, isSure(), groups(depth), survey.inBody);
            noteTime(after);
        }
    }

    @Override
    public void groupEnds(int depth, int after) {
        bindings.closeTo(groups(depth));
        noteTime(after);
    }

    @Override
    public void documentBegins() {
        survey.inBody = true;
    }

    @Override
    public boolean readsPastEnd() {
        return false;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public void command(String name, Tokens tokens, int depth) {
        Setting inner = new Setting(setting.file(), setting.level() + 1, groups(depth), isSure(), setting.name());
        switch (name) {
            case "\\input", "\\include", "\\InputIfFileExists" -> include(fileName(tokens), ".tex", inner);
            case "\\subfile" -> include(fileName(tokens), ".tex", inner.inGroup());
            case "\\import", "\\subimport", "\\inputfrom", "\\subinputfrom" ->
                include(tokens.argument().strip() + "/" + tokens.argument().strip(), ".tex", inner);
            case "\\usepackage", "\\RequirePackage" -> {
                List<String> options = Preamble.options(tokens);
                Preamble.names(tokens.argument()).forEach(loaded -> load(loaded, options, ".sty", inner));
            }
            case "\\documentclass", "\\LoadClass" -> {
                survey.hasClass = true;
                List<String> options = Preamble.options(tokens);
                survey.packages.addAll(options);
                load(tokens.argument().strip(), options, ".cls", inner);
            }
            case "\\DeclareMathAlphabet", "\\DeclareSymbolFontAlphabet" ->
                survey.packages.add(tokens.argument().strip());
            case "\\DeclareOption" -> {
                String option = tokens.accept("*") ? "*" : tokens.argument().strip();
                if (survey.packages.contains(option) || survey.packages.contains(setting.name() + ":" + option)) {
                    walk(tokens.argument(), inner);
                }
            }
            case "\\AtBeginDocument", "\\AtEndOfPackage" -> walk(tokens.argument(), inner);
            case "\\begingroup" -> begun++;
            case "\\endgroup" -> begun = Math.max(0, begun - 1);
            case "\\endinput" ->
                end = conditionals.areDecided() && depth == 0 ? Lines.endOfLine(text, tokens.position()) : end;
            default -> {
                if (!conditionals.follow(name, tokens, isSure())) {
                    bindings.current(name)
                            .filter(Walk::definesOrIncludes)
                            .ifPresent(macro -> walk(call(macro, tokens), inner));
                }
            }
        }
        groupEnds(depth, tokens.position());
    }

    private boolean isSure() {
        return setting.sure() && conditionals.areDecided();
    }

    private int groups(int depth) {
        return setting.groups() + begun + depth;
    }

    private void noteTime(int offset) {
        if (isEdited && (survey.times.isEmpty() || survey.times.lastEntry().getValue() != bindings.time())) {
            survey.times.put(offset, bindings.time());
        }
    }

    private void walk(String part, Setting inner) {
        if (inner.level() < DEEPEST && survey.mayInclude()) {
            new Walk(survey, part, inner, false).run();
        }
    }

    /** Whether it is the author's own way to define a macro or to include a file. */
    private static boolean definesOrIncludes(Macro macro) {
        return !macro.parameters().isEmpty()
                && (Definitions.startsDefinition(new Tokens(macro.body()).peek())
                        || macro.body().contains("#")
                                && INCLUDES.matcher(macro.body()).find());
    }

    /** Takes the arguments, and gives the body with them in place. */
    private static String call(Macro macro, Tokens tokens) {
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : macro.parameters()) {
            if (!parameter.isOptional()) {
                arguments.add(tokens.argument());
            } else {
                boolean given = tokens.accept(parameter.opening()) && !parameter.isFlag();
                arguments.add(given ? tokens.upTo(parameter.closing()) : parameter.fallback());
            }
        }
        return Pattern.compile("#([#1-9])").matcher(macro.body()).replaceAll(found -> {
            int index = found.group(1).charAt(0) - '1';
            return Matcher.quoteReplacement(index >= 0 && index < arguments.size() ? arguments.get(index) : "#");
        });
    }

    private void load(String name, List<String> options, String extension, Setting inner) {
        options.forEach(option -> survey.packages.add(name + ":" + option.replaceFirst("(?s)\\s*=.*", "")));
        if (survey.packages.add(name)) {
            PackageMacros.of(name).forEach(macro -> bindings.define(macro, inner.sure(), inner.groups(), false));
        }
        include(name, extension, new Setting(inner.file(), inner.level(), inner.groups(), inner.sure(), name));
    }

    /** TeX looks beside the main file; the import and subfiles packages beside the including one. */
    private void include(String typed, String extension, Setting inner) {
        if (setting.file().isPresent() && inner.level() < DEEPEST && survey.mayInclude()) {
            String name = expanded(typed);
            survey.sources
                    .find(Sources.folderOf(survey.main.orElseThrow()), name, extension)
                    .or(() ->
                            survey.sources.find(Sources.folderOf(setting.file().get()), name, extension))
                    .or(() -> survey.sources.findAbove(
                            Sources.folderOf(setting.file().get()), name, extension))
                    .ifPresentOrElse(
                            found -> survey.visit(found, inner), () -> survey.missedFile |= extension.equals(".tex"));
        }
    }

    private String expanded(String typed) {
        String name = typed;
        for (int i = 0; i < ROUNDS_OF_FILE_NAME && name.contains("\\") && name.length() < LONGEST_FILE_NAME; i++) {
            name = COMMAND.matcher(name)
                    .replaceAll(found -> Matcher.quoteReplacement(bindings.current(found.group(1))
                            .filter(macro ->
                                    macro.parameters().isEmpty() && macro.body().length() < LONGEST_FILE_NAME)
                            .map(Macro::body)
                            .orElse(found.group())));
        }
        return name;
    }

    private String fileName(Tokens tokens) {
        if (tokens.peek().equals("{")) {
            return tokens.argument();
        }
        int start = tokens.startOfNext();
        int stop = start;
        while (stop < text.length() && " \t\r\n%\\{}$".indexOf(text.charAt(stop)) < 0) {
            stop++;
        }
        tokens.moveTo(stop);
        return text.substring(start, stop);
    }
}
