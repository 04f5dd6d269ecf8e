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

/** A row for each sample: its symbol and its ink. */
final class ProfileFormat implements Format<Profile> {
    @Override
    public String name() {
        return "profile";
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public Profile empty() {
        return Profile.empty();
    }

    @Override
    public List<List<String>> write(Profile profile) {
        List<List<String>> rows = new ArrayList<>();
        for (String symbol : profile.symbols()) {
            profile.samples(symbol).forEach(sample -> rows.add(List.of(symbol, InkText.write(sample))));
        }
        return rows;
    }

    @Override
    public Profile read(List<StoredLine> rows, int version) throws FormatException {
        Map<String, List<Ink>> samples = new TreeMap<>();
        for (StoredLine row : rows) {
            if (row.fields().stream().skip(2).anyMatch(field -> !field.isBlank())) {
                throw row.damaged("there is more than a symbol and its ink");
            }
            try {
                Profile.append(samples, Profile.symbolFor(row.text(0)), row.ink(1));
            } catch (IllegalArgumentException e) {
                throw row.damaged(e.getMessage().replaceFirst("\\.$", ""));
            }
        }
        return Profile.of(samples);
    }
}
