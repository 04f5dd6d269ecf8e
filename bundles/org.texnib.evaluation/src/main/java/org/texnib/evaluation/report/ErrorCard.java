package org.texnib.evaluation.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.evaluation.graph.Placement;
import org.texnib.evaluation.image.Typesetter;
import org.texnib.evaluation.run.Trial;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** One wrong answer: the ink, the truth and the answer, side by side. */
final class ErrorCard {
    private static final double INK_WIDTH = 400;
    private static final double INK_HEIGHT = 120;
    private static final double PIXELS_PER_EM = 20;

    /** Drawn this many times larger than shown, for dense screens. */
    private static final int DENSITY = 2;

    private ErrorCard() {}

    static Html of(Trial trial) {
        return Html.of(
                """
                <article>
                <h3>%s <small>token errors: %d%s</small></h3>
                <figure>%s</figure>
                <figure><figcaption>Truth</figcaption>%s</figure>
                <figure><figcaption>Answer</figcaption>%s</figure>
                </article>""",
                trial.sample().name(),
                trial.tokenErrors(),
                trial.rank() > 0 ? "; reading " + (trial.rank() + 1) + " is right" : "",
                drawing(trial.sample().ink(), misread(trial)),
                typeset(trial.sample().truth()),
                trial.answer().map(ErrorCard::typeset).orElse(Html.of("none")));
    }

    /** The strokes of the true symbols that the answer lacks, or has in another relation. */
    private static Set<Integer> misread(Trial trial) {
        Set<List<Object>> read = trial.answer().stream()
                .flatMap(answer -> Placement.of(answer).stream())
                .map(ErrorCard::key)
                .collect(Collectors.toSet());
        Set<Integer> strokes = new HashSet<>();
        Placement.of(trial.sample().truth()).stream()
                .filter(symbol -> !read.contains(key(symbol)))
                .forEach(symbol -> strokes.addAll(symbol.strokes()));
        return strokes;
    }

    private static List<Object> key(Placement symbol) {
        return List.of(LabelGraphs.label(symbol.symbol()), symbol.strokes(), symbol.relation());
    }

    private static Html drawing(Ink ink, Set<Integer> misread) {
        Box box = ink.box();
        double fit = Math.min(INK_WIDTH / box.width(), INK_HEIGHT / box.height());
        double scale = Double.isFinite(fit) ? DENSITY * fit : 1;
        List<Html> paths = new ArrayList<>();
        for (int i = 0; i < ink.strokes().size(); i++) {
            List<String> steps = new ArrayList<>();
            for (Point point : ink.strokes().get(i).points()) {
                String step = Math.round((point.x() - box.left()) * scale) + " "
                        + Math.round((point.y() - box.top()) * scale);
                if (steps.isEmpty() || !step.equals(steps.get(steps.size() - 1))) {
                    steps.add(step);
                }
            }
            // The closing step of no length makes a single point show as a dot.
            paths.add(Html.of(
                    misread.contains(i) ? "<path class=\"wrong\" d=\"M%sh0\"/>" : "<path d=\"M%sh0\"/>",
                    String.join(" ", steps)));
        }
        long width = Math.round(box.width() * scale) + 8;
        long height = Math.round(box.height() * scale) + 8;
        return Html.of(
                "<svg role=\"img\" aria-label=\"The ink\" width=\"%d\" viewBox=\"-4 -4 %d %d\">%s</svg>",
                width / DENSITY, width, height, Html.join(paths));
    }

    private static Html typeset(Layout layout) {
        String latex = Latex.write(layout);
        try {
            BufferedImage image = Typesetter.draw(latex, DENSITY * PIXELS_PER_EM);
            return Html.of(
                    "<img alt=\"\" width=\"%d\" src=\"data:image/png;base64,%s\"><code>%s</code>",
                    image.getWidth() / DENSITY, Base64.getEncoder().encodeToString(Typesetter.png(image)), latex);
        } catch (IOException e) {
            return Html.of("<small>Not typeset: %s</small><code>%s</code>", e.getMessage(), latex);
        }
    }
}
