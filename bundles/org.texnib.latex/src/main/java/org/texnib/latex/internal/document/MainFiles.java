package org.texnib.latex.internal.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the main file of the paper that a file belongs to. */
public final class MainFiles {
    private static final Pattern ROOT =
            Pattern.compile("(?im)^[ \\t\\uFEFF]*+%++[ \\t]*+![ \\t]*+tex[ \\t]++root[ \\t]*+=(.*)$");
    private static final Pattern SUBFILE =
            Pattern.compile("(?m)^[ \\t\\uFEFF]*+\\\\documentclass\\s*+\\[([^]]{1,200})]\\s*+\\{subfiles}");
    private static final Pattern CLASS =
            Pattern.compile("(?m)^[^%\\r\\n]{0,200}?\\\\(?:documentclass|begin\\{document})");

    /** The file's folder and those above it. */
    private static final int FOLDERS_SEARCHED = 3;

    private static final int MOST_ENTRIES = 2_000;
    private static final int MOST_FILES_A_FOLDER = 100;
    private static final int MOST_CANDIDATES_A_FOLDER = 8;

    private static final int MOST_OTHER_PARTS = 150;

    private final Sources sources = new Sources();
    private final Path file;
    private final Known project;
    private final boolean addsAtEnd;

    /** What an editor knows of the paper: its main file, some definitions, and the texts that are not saved. */
    public record Known(Optional<Path> mainFile, List<String> definitions, Map<Path, String> unsaved) {}

    private MainFiles(Path file, String text, Known project, boolean addsAtEnd) {
        this.file = file;
        this.project = project;
        this.addsAtEnd = addsAtEnd;
        project.unsaved().forEach(sources::put);
        sources.put(file, text);
    }

    /**
     * Surveys the paper from its main file: the one that the text names, else the file itself if it has a class, else
     * the project's, else one nearby that includes the file.
     *
     * @param addsAtEnd whether the new formula is known to follow all of the text
     */
    public static Survey survey(Path file, String text, Known project, boolean addsAtEnd) {
        MainFiles search = new MainFiles(file, text, project, addsAtEnd);
        Survey survey = search.named(ROOT, text)
                .or(() -> search.named(SUBFILE, text))
                .or(() -> Optional.of(file).filter(search::hasClass))
                .map(search::from)
                .or(search::elsewhere)
                .orElseGet(() -> search.from(file));
        if (!survey.includesEditedFile() && SUBFILE.matcher(text).find()) {
            survey.readAlso(search.otherParts());
        }
        return survey;
    }

    /** Where the main file is only a preamble, the subfiles beside this one and in the folders beside its own. */
    private List<Path> otherParts() {
        Path folder = Sources.folderOf(file);
        return Stream.concat(Stream.of(folder), entries(Sources.folderOf(folder), Files::isDirectory).stream())
                .distinct()
                .flatMap(each -> texFiles(each).stream())
                .limit(MOST_OTHER_PARTS)
                .filter(part -> sources.text(part).filter(SUBFILE.asPredicate()).isPresent())
                .toList();
    }

    /**
     * A project's main file may be a guess: TeXlipse takes the first file that was opened. So it must have a class,
     * and it yields to a file nearby if only that includes the edited one.
     */
    private Optional<Survey> elsewhere() {
        Optional<Survey> projects = project.mainFile().map(this::from).filter(Survey::hasClass);
        return projects.filter(Survey::includesEditedFile).or(this::nearby).or(() -> projects);
    }

    private Optional<Path> named(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find()
                ? sources.find(Sources.folderOf(file), matcher.group(1).replace('\\', '/'), ".tex")
                : Optional.empty();
    }

    private Optional<Survey> nearby() {
        return Stream.iterate(Sources.folderOf(file), folder -> folder != null, Path::getParent)
                .limit(FOLDERS_SEARCHED)
                .flatMap(folder ->
                        texFiles(folder).stream().filter(this::hasClass).limit(MOST_CANDIDATES_A_FOLDER))
                .map(this::from)
                .filter(Survey::includesEditedFile)
                .findFirst();
    }

    private static List<Path> texFiles(Path folder) {
        return entries(folder, path -> path.toString().endsWith(".tex"));
    }

    private static List<Path> entries(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_ENTRIES)
                    .filter(wanted)
                    .sorted()
                    .limit(MOST_FILES_A_FOLDER)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private boolean hasClass(Path candidate) {
        return sources.text(candidate)
                .filter(text -> (text.contains("\\documentclass") || text.contains("\\begin{document}"))
                        && CLASS.matcher(text).find())
                .isPresent();
    }

    private Survey from(Path main) {
        return Survey.of(sources, main, file, project.definitions(), addsAtEnd);
    }
}
