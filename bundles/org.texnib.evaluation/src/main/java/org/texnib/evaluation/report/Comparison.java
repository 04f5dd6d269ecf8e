package org.texnib.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texnib.evaluation.run.Figure;

/** Several engines on the same files, as one table and as one page. */
public record Comparison(List<Entry> entries) {
    private static final String MISSING = "-";

    /** One engine's results. */
    public record Entry(String engine, List<Figure> figures, Report report) {}

    /** Copies the entries. */
    public Comparison {
        entries = List.copyOf(entries);
    }

    /** A row of the engines' names, and then a row for each figure that any engine has. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Engine", entries.stream().map(Entry::engine)));
        entries.stream()
                .flatMap(entry -> entry.figures().stream())
                .map(Figure::name)
                .distinct()
                .forEach(name -> rows.add(row(name, entries.stream().map(entry -> value(entry, name)))));
        return rows;
    }

    /** The page, to be saved as UTF-8. */
    public String page(String subject) {
        List<List<String>> table = table();
        List<Html> rows = table.subList(1, table.size()).stream()
                .map(row -> Html.of("<tr><th>%s</th>%s</tr>", row.get(0), cells("<td>%s</td>", row)))
                .toList();
        List<Plot.Mark> marks = entries.stream()
                .flatMap(entry -> entry.report().mark(entry.engine()).stream())
                .toList();
        List<Html> details = entries.stream()
                .map(entry -> Html.of(
                        "<details><summary>%s</summary>%s</details>",
                        entry.engine(), entry.report().breakdown()))
                .toList();
        return Report.page(
                subject,
                Html.of("""
                <div class="wide"><table class="engines"><tr><th></th>%s</tr>%s</table></div>
                <h2>Accuracy against time</h2>
                %s
                <h2>Each engine</h2>
                <p>The report of one engine alone also shows each of its wrong answers.</p>
                %s""", cells("<th>%s</th>", table.get(0)), Html.join(rows), Plot.of(marks), Html.join(details)));
    }

    private static Html cells(String template, List<String> row) {
        return Html.join(
                row.stream().skip(1).map(cell -> Html.of(template, cell)).toList());
    }

    private static List<String> row(String heading, Stream<String> cells) {
        return Stream.concat(Stream.of(heading), cells).toList();
    }

    private static String value(Entry entry, String name) {
        return entry.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .map(Figure::value)
                .findFirst()
                .orElse(MISSING);
    }
}
