package org.texnib.latex.internal.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.texnib.latex.internal.formula.Vocabulary;

/** What the commands of well-known packages print, as far as a formula's layout shows it. */
public final class PackageMacros {
    /** A name, its xparse signature and what it prints on each line. */
    private static final Map<String, String> TABLES = Map.of(
            "",
            "\\colon - :",
            "mathtools",
            """
            \\coloneqq - :=
            \\eqqcolon - =:
            \\prescript mmm {}^{#1}_{#2}#3
            """,
            "braket",
            """
            \\bra m \\langle #1|
            \\ket m |#1\\rangle
            \\braket m \\langle #1\\rangle
            \\set m \\{#1\\}
            \\Bra m \\left\\langle #1\\right|
            \\Ket m \\left|#1\\right\\rangle
            \\Braket m \\left\\langle #1\\right\\rangle
            \\Set m \\left\\{#1\\right\\}
            """,
            "physics",
            """
            \\mel smmm \\langle #2|#3|#4\\rangle
            \\braket smg \\langle #2|\\IfNoValueTF{#3}{#2}{#3}\\rangle
            \\ketbra smg |#2\\rangle\\langle\\IfNoValueTF{#3}{#2}{#3}|
            \\expval smg \\langle\\IfNoValueTF{#3}{#2}{#3|#2|#3}\\rangle
            \\bra sm \\langle #2|
            \\ket sm |#2\\rangle
            \\abs sm |#2|
            \\norm sm \\|#2\\|
            \\comm smm [#2,#3]
            \\pdv omgg \\IfNoValueTF{#3}{\\frac{\\partial\\IfValueT{#1}{^{#1}}}{\\partial #2\\IfValueT{#1}{^{#1}}}}\
            {\\IfNoValueTF{#4}{\\frac{\\partial\\IfValueT{#1}{^{#1}}#2}{\\partial #3\\IfValueT{#1}{^{#1}}}}\
            {\\frac{\\partial^2 #2}{\\partial #3\\partial #4}}}
            \\dv omg \\frac{\\mathrm{d}\\IfValueT{#1}{^{#1}}\\IfValueT{#3}{#2}}\
            {\\mathrm{d}\\IfNoValueTF{#3}{#2}{#3}\\IfValueT{#1}{^{#1}}}
            \\dd og \\mathrm{d}\\IfValueT{#1}{^{#1}}\\IfValueT{#2}{#2}
            \\vb sm \\IfBooleanTF{#1}{\\boldsymbol{#2}}{\\mathbf{#2}}
            \\vu sm \\hat{\\IfBooleanTF{#1}{\\boldsymbol{#2}}{\\mathbf{#2}}}
            \\grad - \\boldsymbol{\\nabla}
            \\div - \\boldsymbol{\\nabla}\\boldsymbol{\\cdot}
            \\curl - \\boldsymbol{\\nabla}\\boldsymbol{\\times}
            \\tr - \\operatorname{tr}
            \\Tr - \\operatorname{Tr}
            \\Re - \\operatorname{Re}
            \\Im - \\operatorname{Im}
            """,
            "siunitx",
            """
            \\SI omm #2\\,\\mathrm{#3}
            \\qty omm #2\\,\\mathrm{#3}
            \\si om \\mathrm{#2}
            \\unit om \\mathrm{#2}
            \\num om #2
            \\per - /
            \\squared - ^2
            \\cubed - ^3
            \\kilo - k
            \\mega - M
            \\centi - c
            \\milli - m
            \\nano - n
            \\micro - \\mu
            \\meter - m
            \\metre - m
            \\second - s
            \\gram - g
            \\kilogram - kg
            \\hertz - Hz
            \\newton - N
            \\joule - J
            \\watt - W
            \\volt - V
            \\kelvin - K
            """,
            "nicefrac",
            "\\nicefrac omm {#2}/{#3}",
            "xfrac",
            "\\sfrac omm {#2}/{#3}",
            "units",
            """
            \\nicefrac omm {#2}/{#3}
            \\unit om \\IfValueT{#1}{#1\\,}\\mathrm{#2}
            \\unitfrac omm \\IfValueT{#1}{#1\\,}\\mathrm{#2}/\\mathrm{#3}
            """);

    /** The symbols that a package keeps under another name. */
    private static final Map<String, Map<String, String>> COPIES =
            Map.of("physics", Vocabulary.pairs("\\divisionsymbol \\div \\real \\Re \\imaginary \\Im"));

    /** These print more than a layout shows, so they are read, and never written in place of a pattern. */
    private static final Set<String> ONLY_READ =
            Vocabulary.words("\\nicefrac \\sfrac \\unitfrac \\prescript \\SI \\qty \\si \\unit \\num");

    /** These print the same as the plain form, but say more than it does. */
    private static final Set<String> ONLY_IF_USED = Vocabulary.words(
            "\\comm \\vb \\vu \\set \\Set \\Bra \\Ket \\Braket" + " \\colon \\coloneqq \\eqqcolon \\expval");

    private PackageMacros() {}

    /** The macros of a package; those of LaTeX itself for the empty name. */
    public static List<Macro> of(String name) {
        List<Macro> macros = new ArrayList<>();
        new TreeMap<>(COPIES.getOrDefault(name, Map.of()))
                .forEach((copy, original) -> macros.add(new Macro(copy, Macro.Kind.COPY, List.of(), original)));
        TABLES.getOrDefault(name, "")
                .lines()
                .map(line -> line.split(" ", 3))
                .forEach(fields -> macros.add(new Macro(
                        fields[0],
                        Macro.Kind.PACKAGE,
                        Parameter.ofSignature(fields[1].replace("-", "")).orElseThrow(),
                        fields[2])));
        return macros;
    }

    public static boolean isOnlyRead(Macro macro) {
        return macro.kind() == Macro.Kind.PACKAGE
                && (ONLY_READ.contains(macro.name()) || of("siunitx").contains(macro));
    }

    public static boolean needsUse(Macro macro) {
        return macro.kind() == Macro.Kind.PACKAGE && ONLY_IF_USED.contains(macro.name());
    }
}
