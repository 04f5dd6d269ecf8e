package org.texnib.recognition.internal.inkfiles;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.text.Encodings;

/**
 * What the bytes of an ink file say.
 *
 * @param strokes each as x0, y0, x1, y1 and so on, with at least one point
 * @param annotations those on the whole ink, by their type, in the order of the file
 * @param markup the {@code ink} element; none for SCG ink
 * @param strokeOfTrace the index of the stroke that each trace became, by the id of the trace
 */
public record InkContent(
        List<double[]> strokes,
        Map<String, String> annotations,
        Optional<XmlElement> markup,
        Map<String, Integer> strokeOfTrace) {
    /** Reads either format. The message of the exception is the cause, without the name of the file. */
    public static InkContent parse(byte[] content) throws IOException {
        try {
            Limit.BYTES.check(content.length);
            String text = Encodings.decode(content);
            String start = text.stripLeading();
            if (start.isEmpty()) {
                throw new BadInk("the file is empty");
            }
            if (start.startsWith(ScgReader.MAGIC)) {
                return new InkContent(ScgReader.read(text), Map.of(), Optional.empty(), Map.of());
            }
            if (!start.startsWith("<")) {
                throw new BadInk("not an ink file: it is neither InkML nor SCG ink");
            }
            return InkMlReader.read(XmlReader.read(text));
        } catch (BadInk e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
