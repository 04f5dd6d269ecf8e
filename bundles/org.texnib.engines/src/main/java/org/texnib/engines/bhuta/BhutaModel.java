package org.texnib.engines.bhuta;

import org.texnib.engines.internal.ModelFile;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.layout.Relation;

/**
 * All that is trained.
 *
 * @param symbols over {@link SymbolFeatures}
 * @param relations over {@link BoxAngles}; its classes are names of {@link Relation}s
 */
public record BhutaModel(Segmenter segmenter, Forest symbols, Forest relations) {
    /** Its name in {@code models/engines}. */
    public static final String FILE_NAME = "bhuta.model";

    private static final ModelFile FILE = new ModelFile("bhuta", 1);

    public static BhutaModel parse(byte[] bytes) {
        return FILE.unpack(
                bytes,
                in -> new BhutaModel(
                        new Segmenter(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
                        Forest.read(in),
                        Forest.read(in)));
    }

    public byte[] toBytes() {
        return FILE.pack(out -> {
            out.writeDouble(segmenter.vertical());
            out.writeDouble(segmenter.larger());
            out.writeDouble(segmenter.smaller());
            out.writeDouble(segmenter.threshold());
            symbols.write(out);
            relations.write(out);
        });
    }

    /** The relation with the most votes, of those for which LaTeX has a place at the source. */
    Relation relation(Written source, Written sink) {
        Cancellation.check();
        return relations.vote(BoxAngles.of(source.box(), sink.box())).stream()
                .map(vote -> Relation.valueOf(vote.getKey()))
                .filter(relation -> hasPlace(source, relation))
                .findFirst()
                .orElse(Relation.RIGHT);
    }

    private static boolean hasPlace(Written source, Relation relation) {
        return switch (relation) {
            case ABOVE -> source.isBar() || source.takesLimits() || source.role() == Role.ROOT;
            case BELOW -> source.isBar() || source.takesLimits();
            case INSIDE -> source.role() == Role.ROOT;
            case SUB, SUP ->
                switch (source.role()) {
                    case BINARY, RELATION, PUNCTUATION, OPEN -> false;
                    default -> true;
                };
            default -> true;
        };
    }
}
