package org.texnib.latex.internal.writer;

import java.util.Map;
import java.util.stream.Collectors;
import org.texnib.latex.internal.source.Source;

/** Spells the few standard symbols that JLaTeXMath lacks with those that it has. */
public final class PreviewSpelling {
    private static final Map<String, String> STAND_INS = Map.of(
            "@", "{\\jlatexmatharobase}",
            "\\dashrightarrow", "{\\mathrel{\\text{-}\\text{-}{\\rightarrow}}}",
            "\\coloneqq", "{\\mathrel{:=}}",
            "\\eqqcolon", "{\\mathrel{=:}}");

    private PreviewSpelling() {}

    public static String of(String latex) {
        return new Source(latex)
                .tokens().stream()
                        .map(token -> STAND_INS.getOrDefault(token.text(), token.text()))
                        .collect(Collectors.joining());
    }
}
