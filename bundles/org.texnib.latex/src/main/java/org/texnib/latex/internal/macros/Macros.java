package org.texnib.latex.internal.macros;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Token;

/** A set of macros, at most one for each name. Nothing changes after construction. */
public final class Macros {
    public static final Macros NONE = new Macros(List.of());

    private static final int LONGEST_BODY = 2_000;
    private static final int DEEPEST = 40;

    private static final Pattern MATH_BRANCH =
            Pattern.compile("(?s)\\\\ifmmode(.*?)(?:\\\\else.*?)?\\\\fi(?![A-Za-z])");

    /** Only TeX can say what a macro with these gives. */
    private static final Pattern PROGRAM = Pattern.compile("\\\\[A-Za-z]*@|\\\\[iI]f(?!f(?![A-Za-z])|"
            + Expansion.CONDITIONALS + ")|\\\\(?:[gex]?def|let|futurelet|csname|(?:re)?newcommand|setbox"
            + "|mathpalette)(?![A-Za-z])");

    private final Map<String, Macro> definitions = new LinkedHashMap<>();

    /** The tokens of each body that can be expanded. Programs and endless macros have none. */
    private final Map<String, List<Token>> bodies = new HashMap<>();

    public Macros(Collection<Macro> macros) {
        macros.forEach(macro -> definitions.put(macro.name(), macro));
        Set<String> visited = new HashSet<>();
        definitions.values().forEach(macro -> resolve(macro, visited, 0));
    }

    public Collection<Macro> all() {
        return Collections.unmodifiableCollection(definitions.values());
    }

    /** Without those that packages define. */
    public Macros authorsOwn() {
        return new Macros(all().stream()
                .filter(macro -> macro.kind() != Macro.Kind.PACKAGE)
                .toList());
    }

    public Optional<Macro> find(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    /** The tokens without the macros. Where they would grow beyond all reason, they are left as they are. */
    public List<Token> expand(Source source) {
        return definitions.isEmpty() ? source.tokens() : new Expansion(this, source).run();
    }

    /** The same as text. */
    public String expand(String latex) {
        return Source.print(expand(new Source(latex)));
    }

    Optional<List<Token>> body(String name) {
        return Optional.ofNullable(bodies.get(name));
    }

    /** A macro that is met while its own body is resolved has no body yet, and so the whole ring gets none. */
    private boolean resolve(Macro macro, Set<String> visited, int depth) {
        if (depth < DEEPEST && visited.add(macro.name()) && macro.body().length() <= LONGEST_BODY) {
            String body = MATH_BRANCH
                    .matcher(macro.body().replaceAll("(?<!\\\\)%.*\\R?\\s*", " "))
                    .replaceAll("$1")
                    .replaceAll("\\s+", " ");
            List<Token> tokens = new Source(body).tokens();
            if (macro.kind() != Macro.Kind.PROGRAM
                    && !PROGRAM.matcher(body).find()
                    && (macro.kind() == Macro.Kind.COPY
                            || tokens.stream()
                                    .flatMap(token -> find(token.text()).stream())
                                    .allMatch(inner -> resolve(inner, visited, depth + 1)))) {
                bodies.put(macro.name(), tokens);
            }
        }
        return bodies.containsKey(macro.name());
    }
}
