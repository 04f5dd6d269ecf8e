package org.texnib.training.alvaro;

import java.util.List;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameter;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.engines.alvaro.Statistics;
import org.texnib.recognition.internal.grammar.GrammarReader;

/** The rows of table 3. Each has the sources of information of the row before it, and one more. */
enum Stage {
    BASE("base", Parameter.DURATION, Parameter.SEGMENTATION, Parameter.PENALTY),
    DURATION("+ duration model", Parameter.SEGMENTATION, Parameter.PENALTY),
    SEGMENTATION("+ segmentation model", Parameter.PENALTY),
    PENALTY("+ relation penalty"),
    GRAMMAR("+ grammar estimation");

    private final String title;
    private final List<Parameter> lacking;

    Stage(String title, Parameter... lacking) {
        this.title = title;
        this.lacking = List.of(lacking);
    }

    String title() {
        return title;
    }

    Parameters parameters(Parameters whole) {
        return new Parameters(parameter -> lacking.contains(parameter) ? 0 : whole.get(parameter));
    }

    /** Before the last row, all the rules of a nonterminal are equally likely. */
    Models models(Models whole, String grammar) {
        Statistics all = whole.statistics();
        return this == GRAMMAR
                ? whole
                : new Models(
                        whole.online(),
                        whole.offline(),
                        new Statistics(
                                all.segmentation(),
                                all.relations(),
                                all.links(),
                                all.counts().withEquiprobableTerminals()),
                        GrammarReader.read(RuleEstimator.equiprobable(grammar)));
    }
}
