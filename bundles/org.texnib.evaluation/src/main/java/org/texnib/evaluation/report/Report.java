package org.texnib.evaluation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.texnib.evaluation.measure.Edit;
import org.texnib.evaluation.measure.Interval;
import org.texnib.evaluation.run.Figure;
import org.texnib.evaluation.run.Trial;
import org.texnib.recognition.layout.Layout;

/** Gathers trials into one HTML page that loads nothing and runs no script. */
public final class Report {
    private static final int SYMBOLS_PER_BAND = 5;
    private static final int LAST_BAND = 6;
    private static final int CONFUSIONS = 20;

    /** These come and go with the script or fraction that is the real error. */
    private static final Set<String> BRACES = Set.of("{", "}", "");

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>TeXnib on %1$s</title>
            <style>
            body { font: 15px/1.4 system-ui, sans-serif; color: #222; background: #fff; max-width: 1240px; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.5em; overflow-wrap: anywhere } h2 { font-size: 1.15em; margin: 1.6em 0 .5em }
            h3 { font-size: 1em; margin: 0; grid-column: 1 / -1; overflow-wrap: anywhere }
            small, figcaption, thead { color: #666; font-size: 13px; font-weight: normal }
            table { border-collapse: collapse } th, td { padding: .1em 1em .1em 0; text-align: left; font-weight: normal }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            .bar { width: 80px; background: #e4e4e4 } .bar div { height: .6em; background: #2a6fb0 }
            .tables { display: flex; flex-wrap: wrap; gap: 0 3em }
            article { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%%), 1fr)); gap: .5em 1.5em; padding: .8em 0; border-top: 1px solid #ddd }
            figure { margin: 0; min-width: 0 } img, svg { display: block; max-width: 100%% }
            figure code { display: block; color: #555; overflow-wrap: anywhere }
            path { fill: none; stroke: #222; stroke-width: 3; stroke-linecap: round; stroke-linejoin: round }
            path.wrong { stroke: #d1242f; stroke-width: 5 }
            .wide { overflow-x: auto } .engines { font-variant-numeric: tabular-nums }
            .engines tr { border-bottom: 1px solid #ddd } .engines tr:first-child th, summary { font-weight: bold }
            details { margin: .5em 0 }
            </style>
            <h1>TeXnib on %1$s</h1>
            %2$s
            </html>
            """;

    private static final String BREAKDOWN = """
            <div class="tables">
            <section><h2>Accuracy by length</h2>%s</section>
            <section><h2>Accuracy by construct</h2>%s</section>
            <section><h2>Commonest confusions</h2>%s</section>
            </div>
            %s""";

    private static final String ALONE = """
            <table>%s</table>
            %s
            <h2>Wrong answers: %d</h2>
            <p>Where the truth has strokes, those that were misread are thick and red.</p>
            %s""";

    private record Rate(int right, int all) {
        Rate plus(Rate other) {
            return new Rate(right + other.right, all + other.all);
        }
    }

    private final Map<Integer, Rate> byLength = new TreeMap<>();
    private final Map<Construct, Rate> byConstruct = new EnumMap<>(Construct.class);
    private final Map<Edit, Integer> confusions = new HashMap<>();
    private final List<Html> errors = new ArrayList<>();
    private final List<Html> unscored = new ArrayList<>();
    private final List<Double> millis = new ArrayList<>();
    private final boolean drawsErrors;

    /** A report that is to be a page of its own. */
    public Report() {
        this(true);
    }

    private Report(boolean drawsErrors) {
        this.drawsErrors = drawsErrors;
    }

    /** A report that is to be part of a {@link Comparison}. It draws no errors, which would be thousands. */
    public static Report forComparison() {
        return new Report(false);
    }

    /** Adds a trial, and keeps none of its ink but the drawing of an error. */
    public void add(Trial trial) {
        List<Layout> nodes = trial.sample().truth().nodes();
        Rate rate = new Rate(trial.isRight() ? 1 : 0, 1);
        millis.add(trial.millis());
        byLength.merge(Math.min(LAST_BAND, (nodes.size() - 1) / SYMBOLS_PER_BAND), rate, Rate::plus);
        for (Construct construct : Construct.values()) {
            if (construct.isIn(nodes)) {
                byConstruct.merge(construct, rate, Rate::plus);
            }
        }
        if (!trial.isRight()) {
            Edit.between(trial.truthTokens(), trial.answerTokens()).stream()
                    .filter(edit -> !BRACES.contains(edit.truth()) || !BRACES.contains(edit.answer()))
                    .forEach(edit -> confusions.merge(edit, 1, Integer::sum));
            if (drawsErrors) {
                errors.add(ErrorCard.of(trial));
            }
        }
    }

    /** Lists a file that could not be scored, by the message that says why. */
    public void addUnscored(String message) {
        unscored.add(Html.of("<li>%s</li>", message));
    }

    /** The page, to be saved as UTF-8. */
    public String page(String subject, List<Figure> figures) {
        List<Html> summary = figures.stream()
                .map(figure -> Html.of("<tr><th>%s</th><td>%s</td></tr>", figure.name(), figure.value()))
                .toList();
        return page(subject, Html.of(ALONE, Html.join(summary), breakdown(), errors.size(), Html.join(errors)));
    }

    static String page(String subject, Html body) {
        return Html.of(PAGE, subject, body).markup();
    }

    Html breakdown() {
        return Html.of(
                BREAKDOWN,
                rates("Symbols", byLength, Report::band),
                rates("The truth has", byConstruct, Construct::title),
                confusionTable(),
                Html.of(unscored.isEmpty() ? "" : "<h2>Not scored</h2><ul>%s</ul>", Html.join(unscored)));
    }

    /** The engine's place in the plot; none if no file was scored. */
    Optional<Plot.Mark> mark(String engine) {
        double[] times = millis.stream().mapToDouble(Double::doubleValue).toArray();
        return byLength.values().stream()
                .reduce(Rate::plus)
                .map(rate -> new Plot.Mark(
                        engine, 100.0 * rate.right() / (rate.all() + unscored.size()), Interval.percentile(times, 50)));
    }

    private static String band(int band) {
        int least = band * SYMBOLS_PER_BAND + 1;
        return band == LAST_BAND ? least + " or more" : least + " to " + (least + SYMBOLS_PER_BAND - 1);
    }

    private static <K> Html rates(String heading, Map<K, Rate> rates, Function<K, String> title) {
        List<Html> rows = new ArrayList<>();
        rates.forEach((key, rate) -> rows.add(Html.of(
                "<tr><th>%1$s</th><td class=\"number\">%2$d</td><td class=\"number\">%3$.1f%%</td>"
                        + "<td><div class=\"bar\"><div style=\"width: %3$.0f%%\"></div></div></td></tr>",
                title.apply(key), rate.all(), 100.0 * rate.right() / rate.all())));
        return table(heading, "Files", "Right", rows);
    }

    private Html confusionTable() {
        List<Html> rows = confusions.keySet().stream()
                .sorted(Comparator.<Edit, Integer>comparing(confusions::get)
                        .reversed()
                        .thenComparing(Edit::truth)
                        .thenComparing(Edit::answer))
                .limit(CONFUSIONS)
                .map(edit -> Html.of(
                        "<tr><td>%s</td><td>%s</td><td class=\"number\">%d</td></tr>",
                        token(edit.truth()), token(edit.answer()), confusions.get(edit)))
                .toList();
        return table("Truth", "Answer", "Times", rows);
    }

    private static Html token(String token) {
        return Html.of(token.isEmpty() ? "<small>nothing</small>" : "<code>%s</code>", token);
    }

    private static Html table(String first, String second, String third, List<Html> rows) {
        return Html.of(
                "<table><thead><tr><th>%s</th><th>%s</th><th>%s</th></tr></thead>%s</table>",
                first, second, third, Html.join(rows));
    }
}
