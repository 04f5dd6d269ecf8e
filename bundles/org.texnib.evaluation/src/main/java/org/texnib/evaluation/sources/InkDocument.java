package org.texnib.evaluation.sources;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.inkfiles.InkContent;
import org.texnib.recognition.internal.inkfiles.XmlElement;

/**
 * An ink file with its markup, for those who read the ground truth in it.
 *
 * @param markup the {@code ink} element; none for SCG ink
 * @param strokeOfTrace the index of the stroke that each trace became, by the id of the trace
 */
public record InkDocument(InkFile file, Optional<XmlElement> markup, Map<String, Integer> strokeOfTrace) {
    /** Copies the map. */
    public InkDocument {
        strokeOfTrace = Map.copyOf(strokeOfTrace);
    }

    static InkDocument parse(String name, byte[] bytes) throws IOException {
        InkContent content = InkContent.parse(bytes);
        Ink ink = new Ink(content.strokes().stream().map(Stroke::of).toList());
        return new InkDocument(
                new InkFile(name, ink, content.annotations()), content.markup(), content.strokeOfTrace());
    }
}
