package org.texnib.latex.internal.formula;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** The codes that LaTeX gives its symbols. A code prints the symbol even where a paper has taken its name. */
public final class MathCodes {
    private static final Map<String, String> BY_SYMBOL = Vocabulary.pairs(
            "\\alpha 10B \\epsilon 10F \\iota 113 \\kappa 114 \\nu 117 \\pi 119 \\varpi 124 \\sigma 11B"
                    + " \\varsigma 126 \\tau 11C \\upsilon 11D \\omega 121 \\gamma 10D \\eta 111 \\mu 116 \\rho 11A"
                    + " \\varphi 127 \\chi 11F \\wp 17D \\beta 10C \\zeta 110 \\xi 118 \\phi 11E \\psi 120 \\delta 10E"
                    + " \\theta 112 \\vartheta 123 \\lambda 115 \\Gamma 7000 \\Delta 7001 \\Theta 7002 \\Lambda 7003"
                    + " \\Xi 7004 \\Pi 7005 \\Sigma 7006 \\Upsilon 7007 \\Phi 7008 \\Psi 7009 \\Omega 700A \\ell 160"
                    + " \\aleph 240 \\imath 17B \\jmath 17C \\partial 140 \\nabla 272 \\forall 238 \\exists 239"
                    + " \\emptyset 23B \\triangle 234 \\top 23E \\dagger 2279 \\prime 230 \\infty 231 \\neg 23A \\Re 23C"
                    + " \\Im 23D \\sharp 15D \\flat 15B \\natural 15C \\ddagger 227A \\spadesuit 27F \\pm 2206 \\mp 2207"
                    + " \\times 2202 \\div 2204 \\cdot 2201 \\star 213F \\circ 220E \\bullet 220F \\cup 225B \\cap 225C"
                    + " \\wedge 225E \\vee 225F \\oplus 2208 \\ominus 2209 \\otimes 220A \\odot 220C \\amalg 2271"
                    + " \\sqcup 2274 \\sqcap 2275 \\uplus 225D \\diamond 2205 \\oslash 220B \\wr 226F \\leq 3214 \\geq"
                    + " 3215 \\ll 321C \\gg 321D \\approx 3219 \\equiv 3211 \\sim 3218 \\simeq 3227 \\propto 322F \\prec"
                    + " 321E \\succ 321F \\in 3232 \\ni 3233 \\subset 321A \\subseteq 3212 \\supset 321B \\supseteq"
                    + " 3213 \\perp 323F \\vdash 3260 \\triangleleft 212F \\rightarrow 3221 \\leftarrow 3220"
                    + " \\leftrightarrow 3224 \\Rightarrow 3229 \\Leftarrow 3228 \\Leftrightarrow 322C \\preceq 3216"
                    + " \\succeq 3217 \\asymp 3210 \\sqsubseteq 3276 \\sqsupseteq 3277 \\dashv 3261 \\triangleright"
                    + " 212E \\smile 315E \\frown 315F \\rightharpoonup 312A \\leftharpoonup 3128 \\nearrow 3225"
                    + " \\searrow 3226 \\swarrow 322E \\nwarrow 322D \\sum 1350 \\prod 1351 \\bigcup 1353 \\bigcap 1354"
                    + " \\bigoplus 134C \\bigotimes 134E \\bigwedge 1356 \\bigvee 1357 \\coprod 1360 \\bigsqcup 1346"
                    + " \\biguplus 1355 \\bigodot 134A");

    private MathCodes() {}

    /** In hexadecimal. */
    public static Optional<String> of(String symbol) {
        return Optional.ofNullable(BY_SYMBOL.get(symbol));
    }

    public static Optional<String> symbol(String code) {
        return BY_SYMBOL.keySet().stream()
                .filter(symbol -> BY_SYMBOL.get(symbol).equals(code))
                .min(Comparator.naturalOrder());
    }
}
