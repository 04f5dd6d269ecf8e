package org.texnib.recognition.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.storage.Format;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.InkText;
import org.texnib.recognition.internal.storage.StoredLine;
import org.texnib.recognition.layout.Layout;

/**
 * A row for each sample, with its symbol and its ink, and one for each formula, with its ink and its nodes. A row starts
 * with its kind, except in version 1, which has only samples.
 */
final class ProfileFormat implements Format<Profile> {
    private static final String SAMPLE = "sample";
    private static final String FORMULA = "formula";

    @Override
    public String name() {
        return "profile";
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public Profile empty() {
        return Profile.empty();
    }

    @Override
    public List<List<String>> write(Profile profile) {
        List<List<String>> rows = new ArrayList<>();
        for (String symbol : profile.symbols()) {
            profile.samples(symbol).forEach(sample -> rows.add(List.of(SAMPLE, symbol, InkText.write(sample))));
        }
        for (Profile.Formula formula : profile.formulae()) {
            List<String> row = new ArrayList<>(List.of(FORMULA, InkText.write(formula.ink())));
            row.addAll(LayoutText.write(formula.layout()));
            rows.add(row);
        }
        return rows;
    }

    @Override
    public Profile read(List<StoredLine> rows, int version) throws FormatException {
        Map<String, List<Ink>> samples = new TreeMap<>();
        List<Profile.Formula> formulae = new ArrayList<>();
        for (StoredLine row : rows) {
            try {
                switch (version == 1 ? SAMPLE : row.text(0).strip()) {
                    case SAMPLE -> addSample(row, version == 1 ? 0 : 1, samples);
                    case FORMULA -> formulae.add(formula(row));
                    default -> throw row.damaged("it starts with neither \"sample\" nor \"formula\"");
                }
            } catch (IllegalArgumentException e) {
                throw row.damaged(e.getMessage().replaceFirst("\\.$", ""));
            }
        }
        return Profile.of(samples, formulae);
    }

    private static void addSample(StoredLine row, int first, Map<String, List<Ink>> samples) throws FormatException {
        if (row.fields().stream().skip(first + 2L).anyMatch(field -> !field.isBlank())) {
            throw row.damaged("there is more than a symbol and its ink");
        }
        Profile.append(samples, Profile.symbolFor(row.text(first)), row.ink(first + 1));
    }

    private static Profile.Formula formula(StoredLine row) throws FormatException {
        Ink ink = row.ink(1);
        Layout layout = LayoutText.read(row.fields().stream()
                .skip(2)
                .map(String::strip)
                .filter(field -> !field.isEmpty())
                .toList());
        if (!Profile.canTeach(ink, layout)) {
            throw row.damaged("the formula is too long, or its symbols do not name strokes of its ink");
        }
        return new Profile.Formula(ink, layout);
    }
}
