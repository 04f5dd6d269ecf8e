package org.texnib.latex.internal.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.texnib.latex.internal.formula.Packages;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Tokens;

/**
 * What a paper loads.
 *
 * @param known whether a preamble was found at all
 * @param loaded packages, the class and its options
 * @param used the commands in the paper's formulae
 */
public record Preamble(boolean known, Set<String> loaded, Set<String> used) {
    private static final String WITH_BOTH = "beamer acmart unicode-math newtxmath newpxmath kpfonts";
    private static final String AMS_CLASSES = " amsart amsbook amsproc";

    /** The packages and classes that bring a package, or one command of it. */
    private static final Map<String, Set<String>> PROVIDERS = Map.of(
            "amsmath", Vocabulary.words(WITH_BOTH + AMS_CLASSES + " mathtools physics empheq breqn mhchem"),
            "amssymb", Vocabulary.words(WITH_BOTH + " txfonts pxfonts stix stix2 mathdesign"),
            "\\mathbb",
                    Vocabulary.words(
                            "\\mathbb mathalfa:bb mathalpha:bb amsfonts bbold mathbbol fourier mathpazo" + AMS_CLASSES),
            "\\mathfrak", Vocabulary.words("\\mathfrak mathalfa:frak mathalpha:frak amsfonts eufrak" + AMS_CLASSES),
            "\\mathscr",
                    Vocabulary.words("\\mathscr mathalfa:scr mathalpha:scr eucal:mathscr euscript:mathscr rsfso:scr"
                            + " unicode-math newtxmath newpxmath kpfonts stix stix2 mathdesign fourier calrsfs"),
            "\\text", Set.of("amstext"),
            "\\operatorname", Set.of("amsopn"));

    /** Packages that authors load first. amsmath must come before many of the others, such as hyperref and amsthm. */
    private static final Set<String> EARLY =
            Vocabulary.words("inputenc fontenc babel lmodern geometry amsmath amsfonts amssymb mathtools");

    /** The packages that the LaTeX needs and that nothing here provides. */
    public List<String> missingFor(String latex) {
        Set<String> missing = new TreeSet<>();
        Packages.neededBy(latex).forEach((command, name) -> {
            // Fonts such as \mathscr have too many providers to list; one that the paper uses is there.
            boolean evident = used.contains(command) && !name.startsWith("ams");
            if (known && !evident && !loaded.contains(name) && !isProvided(name) && !isProvided(command)) {
                missing.add(name);
            }
        });
        return List.copyOf(missing);
    }

    private boolean isProvided(String name) {
        return !Collections.disjoint(loaded, PROVIDERS.getOrDefault(name, Set.of()));
    }

    /** The offset after the class and the packages that come first: the end of their last line, if they end it. */
    public static Optional<Integer> placeForPackages(String text) {
        Tokens tokens = new Tokens(text);
        for (String token = tokens.next(); !token.equals("\\documentclass"); token = tokens.next()) {
            if (token.isEmpty()) {
                return Optional.empty();
            } else if (token.equals("{")) {
                tokens.upTo("}");
            }
        }
        loadedBy(tokens);
        int end = tokens.position();
        while (tokens.accept("\\usepackage") && EARLY.containsAll(loadedBy(tokens))) {
            end = tokens.position();
        }
        int next = Lines.endOfBlanks(text, end);
        return Optional.of(Lines.endsLine(text, next) || text.charAt(next) == '%' ? Lines.endOfLine(text, next) : end);
    }

    /** Takes the options, the names and the date of a class or package. */
    private static List<String> loadedBy(Tokens tokens) {
        options(tokens);
        List<String> names = names(tokens.argument());
        options(tokens);
        return names;
    }

    static List<String> options(Tokens tokens) {
        return tokens.accept("[") ? names(tokens.upTo("]")) : List.of();
    }

    static List<String> names(String list) {
        return Arrays.stream(list.replaceAll("%.*", "").split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
