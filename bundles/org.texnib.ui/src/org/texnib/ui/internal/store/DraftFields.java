package org.texnib.ui.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.editing.internal.draft.Typed;
import org.texnib.latex.internal.formula.Style;
import org.texnib.recognition.Correction;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.InkText;
import org.texnib.recognition.internal.storage.StoredLine;
import org.texnib.recognition.layout.Relation;

/**
 * A draft as the last fields of a row: ink, chosen reading, typed LaTeX, and then three fields for each entry. An entry
 * is a correction, a mark, or one of "line" (a stroke of the line whose reading is chosen), "over" (what the LaTeX was
 * typed over) and "plain". Earlier versions have corrections only, so they read as they are.
 */
final class DraftFields {
    private static final int FIXED = 3;
    private static final int PER_ENTRY = 3;
    private static final String NONE = "-";

    private DraftFields() {}

    static List<String> write(Draft draft) {
        List<String> fields = new ArrayList<>(List.of(
                InkText.write(draft.ink()),
                Integer.toString(draft.pick().reading()),
                draft.typed().map(Typed::latex).orElse("")));
        draft.corrections().forEach(correction -> fields.addAll(write(correction)));
        draft.marks().forEach(mark -> fields.addAll(write(mark)));
        if (draft.pick().stroke() > 0) {
            fields.addAll(List.of("line", numbers(List.of(draft.pick().stroke())), NONE));
        }
        // LaTeX is put in braces, since it may be empty.
        draft.typed().flatMap(Typed::over).ifPresent(over -> fields.addAll(List.of("over", NONE, "{" + over + "}")));
        if (draft.plain()) {
            fields.addAll(List.of("plain", NONE, NONE));
        }
        return fields;
    }

    static Draft read(StoredLine row, int first) throws FormatException {
        try {
            List<Correction> corrections = new ArrayList<>();
            List<Mark> marks = new ArrayList<>();
            Optional<String> over = Optional.empty();
            int line = 0;
            boolean plain = false;
            for (int i = first + FIXED; i < row.fields().size(); i += PER_ENTRY) {
                String detail = row.text(i + 2);
                switch (row.text(i)) {
                    case "line" -> line = Integer.parseInt(row.text(i + 1));
                    case "over" -> over = Optional.of(unbraced(detail));
                    case "plain" -> plain = true;
                    case "font" -> marks.add(new Mark.Font(strokes(row.text(i + 1)), Style.valueOf(detail)));
                    case "space" -> marks.add(new Mark.Space(strokes(row.text(i + 1)), unbraced(detail)));
                    default -> corrections.add(correction(row.text(i), strokes(row.text(i + 1)), detail));
                }
            }
            String latex = row.text(first + 2);
            return new Draft(
                    row.ink(first),
                    corrections,
                    marks,
                    new Draft.Pick(line, Integer.parseInt(row.text(first + 1))),
                    latex.isEmpty() ? Optional.empty() : Optional.of(new Typed(latex, over)),
                    plain);
        } catch (IllegalArgumentException mistake) {
            throw row.damaged(mistake.getMessage());
        }
    }

    private static List<String> write(Mark mark) {
        if (mark instanceof Mark.Font font) {
            return List.of("font", numbers(font.strokes()), font.style().name());
        }
        return List.of("space", numbers(mark.strokes()), "{" + ((Mark.Space) mark).latex() + "}");
    }

    private static String unbraced(String field) {
        if (!field.startsWith("{") || !field.endsWith("}")) {
            throw new IllegalArgumentException("braces are missing around " + field);
        }
        return field.substring(1, field.length() - 1);
    }

    private static List<String> write(Correction correction) {
        if (correction instanceof Correction.Label label) {
            return List.of("label", numbers(label.strokes()), label.symbol());
        }
        if (correction instanceof Correction.Split split) {
            return split.others().isEmpty()
                    ? List.of("keep", numbers(split.some()), NONE)
                    : List.of("split", numbers(split.some()), numbers(split.others()));
        }
        if (correction instanceof Correction.Relate relate) {
            return List.of(
                    "relate", numbers(relate.strokes()), relate.relation().name());
        }
        if (correction instanceof Correction.Attach attach) {
            return List.of(
                    "attach", numbers(attach.strokes()), attach.relation().name() + " " + numbers(attach.parent()));
        }
        return List.of("join", numbers(((Correction.Join) correction).strokes()), NONE);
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
            case "keep" -> Correction.keep(strokes);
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
