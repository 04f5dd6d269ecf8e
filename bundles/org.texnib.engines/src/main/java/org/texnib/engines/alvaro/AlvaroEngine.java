package org.texnib.engines.alvaro;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.texnib.engines.internal.EngineData;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.page.Portions;
import org.texnib.recognition.latex.Latex;

/** Reads CROHME's 101 symbols with the paper's models. Taught symbols and the document are ignored. */
public final class AlvaroEngine implements Recognizer {
    private record Loaded(Models models, Parameters parameters) {}

    private static Loaded shipped;

    /** The models are loaded by the first recognition. */
    public AlvaroEngine() {
        // Listing the engines must cost nothing.
    }

    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        return Portions.read(ink, hints, AlvaroEngine::read);
    }

    private static Recognition read(Ink ink, Hints hints) {
        Loaded loaded = shipped();
        Search search =
                new Search(new Evidence(ink, loaded.models), loaded.models, loaded.parameters, hints.corrections());
        List<Derivation> derivations = search.derivations();
        Set<String> seen = new HashSet<>();
        List<Reading> readings = derivations.stream()
                .filter(derivation -> seen.add(Latex.write(derivation.layout())))
                .limit(hints.readings())
                .map(derivation -> new Reading(derivation.layout(), derivation.logProb(loaded.parameters)))
                .toList();
        return new Recognition(readings, search.choices(derivations.get(0)));
    }

    private static synchronized Loaded shipped() {
        if (shipped == null) {
            shipped = new Loaded(
                    Models.read(EngineData::bytes),
                    Parameters.parse(new String(EngineData.bytes(Parameters.FILE), StandardCharsets.UTF_8)));
        }
        return shipped;
    }
}
