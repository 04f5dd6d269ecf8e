package org.texnib.evaluation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.evaluation.Written.layout;
import static org.texnib.evaluation.Written.sample;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.run.Figure;
import org.texnib.evaluation.run.Trial;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.layout.Layout;

class ReportTest {
    private final Report report = new Report();
    private final Sample square = sample("x^2", "0 1");

    @Test
    void showsTheErrorItsConfusionAndTheRates() {
        report.add(Trial.of(square, List.of(square.truth()), 1));
        report.add(Trial.of(square, List.of(layout("x^z", "0 1"), square.truth()), 1));

        String page = report.page("set", List.of());

        assertThat(page)
                .containsOnlyOnce("<article>")
                .containsOnlyOnce("<path class=\"wrong\"")
                .contains("reading 2 is right", "data:image/png;base64,")
                .doesNotContain("http:", "https:");
        assertThat(page.replaceAll("(<[^>]*>)+", "|"))
                .contains("|1 to 5|2|50.0%|", "|Superscript or prime|2|50.0%|", "|2|z|1|");
    }

    @Test
    void textFromFilesStaysText() {
        String text = "<script>\"%s";
        report.add(Trial.of(new Sample(text, square.ink(), Layout.of(text)), List.of(), 1));
        report.addUnscored(text);

        assertThat(report.page(text, List.of(new Figure(text, text))))
                .doesNotContain("<script")
                .contains("&lt;script&gt;&#34;%s");
    }
}
