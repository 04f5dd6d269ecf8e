package org.texnib.recognition.internal.inkfiles;

import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.text.Encodings;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.ink.InkFile;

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

    /** Reads either format. */
    public static InkDocument parse(String name, byte[] content) throws InkException {
        try {
            Limit.BYTES.check(content.length);
            String text = Encodings.decode(content);
            String start = text.stripLeading();
            if (start.isEmpty()) {
                throw new BadInk("the file is empty");
            }
            if (start.startsWith(ScgReader.MAGIC)) {
                return new InkDocument(new InkFile(name, ScgReader.read(text), Map.of()), Optional.empty(), Map.of());
            }
            if (!start.startsWith("<")) {
                throw new BadInk("not an ink file: it is neither InkML nor SCG ink");
            }
            return InkMlReader.read(name, XmlReader.read(text));
        } catch (BadInk e) {
            throw new InkException(name, e.getMessage());
        }
    }
}
