package org.texnib.latex.internal.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.texnib.latex.internal.document.Survey;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Normaliser;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.macros.PackageMacros;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.MacroUse;
import org.texnib.latex.internal.writer.Marker;
import org.texnib.latex.internal.writer.Notation;
import org.texnib.latex.internal.writer.Shorthand;
import org.texnib.recognition.layout.Layout;

/** How a paper would set and type a formula at one place. Any number of threads may share it. */
public final class PaperModel {
    private final Corpus corpus;
    private final Survey survey;
    private final Macros usual;
    private final Supplier<FontIndex> index;
    private final Supplier<Fonts> fonts;
    private final Supplier<Macros> certain;
    private final Supplier<Macros> inForce;
    private final Supplier<Spellings> spellings;
    private final Supplier<MacroUsage> usage;

    /** For a place that is not known. */
    public PaperModel(Survey survey) {
        this(
                survey,
                new Macros(Stream.concat(survey.foreignMacros().stream(), survey.bindings().usual().stream())
                        .toList()));
    }

    private PaperModel(Survey survey, Macros usual) {
        this(survey, usual, new Corpus(survey.formulae(), usual), Optional.empty(), OptionalInt.empty());
    }

    private PaperModel(
            Survey survey, Macros usual, Corpus corpus, Optional<Supplier<FontIndex>> shared, OptionalInt caret) {
        this.survey = survey;
        this.usual = usual;
        this.corpus = corpus;
        Survey.Reach reach = survey.reach(caret);
        Supplier<ToDoubleFunction<Corpus.Entry>> weights = Lazy.of(() -> corpus.weights(caret));
        index = shared.orElseGet(() -> Lazy.of(() -> new FontIndex(corpus, constants())));
        fonts = Lazy.of(() -> new Fonts(index.get(), weights.get()));
        certain = Lazy.of(() -> certain(reach));
        inForce = Lazy.of(() -> new Macros(Stream.concat(usual.all().stream(), certain.get().all().stream())
                .toList()));
        spellings = Lazy.of(
                () -> new Spellings(corpus, certain.get(), survey.bindings().possible(reach.from(), reach.to())));
        usage = Lazy.of(() -> new MacroUsage(Shorthands.of(certain.get(), corpus), corpus, weights.get()));
    }

    /** For a formula at that offset of the edited text. It is quick: the paper is not read again. */
    public PaperModel at(int caret) {
        return new PaperModel(survey, usual, corpus, Optional.of(index), OptionalInt.of(caret));
    }

    public Corpus corpus() {
        return corpus;
    }

    /** The macros that explain the paper's formulae. Some may not be defined at this place. */
    public Macros macros() {
        return usual;
    }

    /** Reads a formula that stands at this place. */
    public ParsedFormula parse(String latex) {
        return ParsedFormula.of(latex, inForce.get());
    }

    /** What a pen wrote, in the paper's fonts and with its words. Symbols that have a font keep it. */
    public Layout styled(Layout written) {
        return fonts.get().styled(Normaliser.of(written, Normaliser.WRITABLE_DEPTH));
    }

    /** The other ways in which the paper might set it, the likeliest first, and last of all as it was written. */
    public List<Layout> alternatives(Layout written) {
        return fonts.get().alternatives(Normaliser.of(written, Normaliser.WRITABLE_DEPTH));
    }

    /** In the author's macros, if they are sure to show what the plain form shows. The fonts stay as they are. */
    public String write(Layout styled) {
        List<Shorthand> shorthands = usage.get().shorthandsFor(styled);
        String typed = LatexWriter.write(styled, new Notation() {
            @Override
            public String spell(String standard) {
                return spellings.get().spell(standard);
            }

            @Override
            public List<Shorthand> shorthands() {
                return shorthands;
            }

            @Override
            public boolean prefers(MacroUse use) {
                return usage.get().prefers(use);
            }

            @Override
            public Optional<String> quantity() {
                return Stream.of("\\qty", "\\SI")
                        .filter(name -> certain.get()
                                .find(name)
                                .filter(macro -> macro.kind() == Macro.Kind.PACKAGE)
                                .isPresent())
                        .filter(name -> name.equals("\\SI")
                                || corpus.uses(name) > corpus.uses("\\SI")
                                        && !survey.packages().contains("physics"))
                        .findFirst();
            }
        });
        String plain = writePlain(styled);
        return typed.equals(plain) || shown(typed).equals(shown(plain)) ? typed : plain;
    }

    /** Without macros. A standard command that the paper has redefined is avoided. */
    public String writePlain(Layout styled) {
        return LatexWriter.write(styled, spellings.get());
    }

    /** Standard LaTeX for what {@link #write} will print, with each term passed through the marker. */
    public String preview(Layout styled, Marker marker) {
        return preview(styled, parse(write(styled)), marker);
    }

    /** The same, with each symbol in the form that it has in some source. */
    public static String preview(Layout styled, ParsedFormula source, Marker marker) {
        Map<String, String> forms = new HashMap<>();
        for (Layout node : source.layout().nodes()) {
            source.origin(node)
                    .map(Origin::spelling)
                    .filter(form -> form.matches("\\\\(var|long|Long).*|.*slant|.(implies|iff|bot|vDash)"))
                    .ifPresent(form -> forms.putIfAbsent(Names.of(form).replace("\\rightarrow", "\\to"), form));
        }
        return LatexWriter.write(
                styled,
                new Notation() {
                    @Override
                    public String spell(String standard) {
                        return forms.getOrDefault(standard, standard);
                    }
                },
                marker);
    }

    private String shown(String latex) {
        return LatexWriter.write(ParsedFormula.of(latex, certain.get()).layout(), Notation.PLAIN)
                .replaceAll("\\\\var|\\s", "");
    }

    private Macros certain(Survey.Reach reach) {
        Predicate<String> used = name -> corpus.uses(name) > 0;
        return new Macros(Stream.concat(
                        survey.foreignMacros().stream().filter(macro -> !survey.sawAll() || used.test(macro.name())),
                        survey.bindings().certain(reach.from(), reach.to(), used).stream())
                .toList());
    }

    private List<Layout> constants() {
        return certain(survey.reach(OptionalInt.empty())).all().stream()
                .filter(macro ->
                        macro.parameters().stream().allMatch(Parameter::isOptional) && !PackageMacros.isOnlyRead(macro))
                .map(macro -> ParsedFormula.of(macro.name(), usual).layout())
                .toList();
    }
}
