package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.texnib.editing.internal.correction.Respelling;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.teaching.Profile;

/** Finds symbols by a name as it is being typed, with or without its backslash. */
final class SymbolNames {
    private SymbolNames() {}

    /**
     * The exact match, then the names that start so, then those that contain it. Letters may be a word too, and a macro
     * that TeXnib does not know is taken as it is.
     *
     * @param wordFirst whether a word is likelier than a name that is not yet whole
     */
    static List<String> matching(String typed, Profile profile, boolean wordFirst) {
        String name = typed.strip();
        if (name.isEmpty()) {
            return List.of();
        }
        Symbols table = Symbols.standard();
        Set<String> found = new LinkedHashSet<>();
        table.find(name).or(() -> table.find("\\" + name)).ifPresent(symbol -> found.add(symbol.latex()));
        table.all().stream()
                .filter(symbol -> symbol.unicode().equals(name))
                .forEach(symbol -> found.add(symbol.latex()));

        Respelling.asWord(name).filter(word -> wordFirst).ifPresent(found::add);
        List<String> known = new ArrayList<>(profile.symbols());
        table.all().stream().map(Symbol::latex).forEach(known::add);
        known.sort(Comparator.comparingInt(String::length));
        String bare = bare(name);
        known.stream().filter(symbol -> bare(symbol).startsWith(bare)).forEach(found::add);
        known.stream().filter(symbol -> symbol.endsWith("{" + bare + "}")).forEach(found::add);
        String lower = bare.toLowerCase(Locale.ROOT);
        known.stream()
                .filter(symbol -> symbol.toLowerCase(Locale.ROOT).contains(lower))
                .forEach(found::add);
        Respelling.asWord(name).ifPresent(found::add);
        if (found.isEmpty() && name.startsWith("\\") && problem(name).isEmpty()) {
            found.add(Profile.symbolFor(name));
        }
        return List.copyOf(found);
    }

    /** Why nothing matches, as a sentence for the user. */
    static String refusal(String typed) {
        String name = typed.strip();
        return problem(name)
                .filter(any -> name.startsWith("\\"))
                .orElse("No symbol is called “" + name + "”. A macro of your own starts with a backslash.");
    }

    private static Optional<String> problem(String macro) {
        try {
            Profile.symbolFor(macro);
            return Optional.empty();
        } catch (IllegalArgumentException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    private static String bare(String name) {
        return name.startsWith("\\") ? name.substring(1) : name;
    }
}
