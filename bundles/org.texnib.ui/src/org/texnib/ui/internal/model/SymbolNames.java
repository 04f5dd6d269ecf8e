package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.teaching.Profile;

/** Finds symbols by a name as it is being typed, with or without its backslash. */
final class SymbolNames {
    private SymbolNames() {}

    /** The exact match, then the names that start so, then those that contain it. */
    static List<String> matching(String typed, Profile profile) {
        String name = typed.strip();
        Symbols table = Symbols.standard();
        Set<String> found = new LinkedHashSet<>();
        table.find(name).or(() -> table.find("\\" + name)).ifPresent(symbol -> found.add(symbol.latex()));
        table.all().stream()
                .filter(symbol -> symbol.unicode().equals(name))
                .forEach(symbol -> found.add(symbol.latex()));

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
        return List.copyOf(found);
    }

    private static String bare(String name) {
        return name.startsWith("\\") ? name.substring(1) : name;
    }
}
