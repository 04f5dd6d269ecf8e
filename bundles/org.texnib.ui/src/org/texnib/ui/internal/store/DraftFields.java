package org.texnib.ui.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.Correction;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.InkText;
import org.texnib.recognition.internal.storage.StoredLine;
import org.texnib.recognition.layout.Relation;

/** A draft as the last fields of a row: ink, chosen reading, typed LaTeX, and three fields for each correction. */
final class DraftFields {
    private static final int FIXED = 3;
    private static final int PER_CORRECTION = 3;

    private DraftFields() {}

    static List<String> write(Draft draft) {
        List<String> fields = new ArrayList<>(List.of(
                InkText.write(draft.ink()),
                Integer.toString(draft.reading()),
                draft.typed().orElse("")));
        draft.corrections().forEach(correction -> fields.addAll(write(correction)));
        return fields;
    }

    static Draft read(StoredLine row, int first) throws FormatException {
        try {
            List<Correction> corrections = new ArrayList<>();
            for (int i = first + FIXED; i < row.fields().size(); i += PER_CORRECTION) {
                corrections.add(correction(row.text(i), strokes(row.text(i + 1)), row.text(i + 2)));
            }
            Optional<String> typed = Optional.of(row.text(first + 2)).filter(latex -> !latex.isEmpty());
            return new Draft(row.ink(first), corrections, Integer.parseInt(row.text(first + 1)), typed);
        } catch (IllegalArgumentException mistake) {
            throw row.damaged(mistake.getMessage());
        }
    }

    private static List<String> write(Correction correction) {
        if (correction instanceof Correction.Label label) {
            return List.of("label", numbers(label.strokes()), label.symbol());
        }
        if (correction instanceof Correction.Split split) {
            return List.of("split", numbers(split.some()), numbers(split.others()));
        }
        if (correction instanceof Correction.Relate relate) {
            return List.of(
                    "relate", numbers(relate.strokes()), relate.relation().name());
        }
        if (correction instanceof Correction.Attach attach) {
            return List.of(
                    "attach", numbers(attach.strokes()), attach.relation().name() + " " + numbers(attach.parent()));
        }
        return List.of("join", numbers(((Correction.Join) correction).strokes()), "-");
    }

    private static Correction correction(String kind, List<Integer> strokes, String detail) {
        return switch (kind) {
            case "label" -> new Correction.Label(strokes, detail);
            case "split" -> new Correction.Split(strokes, strokes(detail));
            case "relate" -> new Correction.Relate(strokes, Relation.valueOf(detail));
            case "attach" ->
                new Correction.Attach(
                        strokes,
                        Relation.valueOf(detail.split(" ", 2)[0]),
                        strokes(detail.substring(detail.indexOf(' ') + 1)));
            case "join" -> new Correction.Join(strokes);
            default -> throw new IllegalArgumentException("there is no correction called " + kind);
        };
    }

    private static String numbers(List<Integer> strokes) {
        return strokes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<Integer> strokes(String numbers) {
        return Arrays.stream(numbers.split(" ", -1)).map(Integer::valueOf).toList();
    }
}
