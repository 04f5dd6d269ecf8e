package org.texnib.evaluation.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Accuracy against time, as SVG. Engines differ by orders of magnitude in time, so that axis is logarithmic. */
final class Plot {
    // The frame, in pixels. Its right margin holds the label of the slowest engine.
    private static final int LEFT = 60;
    private static final int RIGHT = 660;
    private static final int TOP = 16;
    private static final int BOTTOM = 356;

    private static final int LINE_HEIGHT = 15;
    private static final int CHARACTER_WIDTH = 8;
    private static final double SHORTEST_MILLIS = 0.01;

    /** One engine. */
    record Mark(String name, double percentRight, double medianMillis) {
        private double decades() {
            return Math.log10(Math.max(SHORTEST_MILLIS, medianMillis));
        }
    }

    private record Label(double left, double right, double y) {}

    private final int firstDecade;
    private final int lastDecade;
    private final List<Html> shapes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    private Plot(List<Mark> marks) {
        firstDecade =
                (int) Math.floor(marks.stream().mapToDouble(Mark::decades).min().orElse(0));
        lastDecade =
                (int) Math.floor(marks.stream().mapToDouble(Mark::decades).max().orElse(0)) + 1;
    }

    static Html of(List<Mark> marks) {
        Plot plot = new Plot(marks);
        plot.drawAxes();
        marks.stream().sorted(Comparator.comparingDouble(Mark::percentRight)).forEach(plot::draw);
        return Html.of(
                "<svg class=\"plot\" width=\"840\" viewBox=\"0 0 840 404\" role=\"img\" font-size=\"13\""
                        + " aria-label=\"Expressions right against median time\">%s</svg>",
                Html.join(plot.shapes));
    }

    private void drawAxes() {
        for (int percent = 0; percent <= 100; percent += 20) {
            line(LEFT, y(percent), RIGHT, y(percent), "#ddd");
            text(LEFT - 8, y(percent) + 4, "end", percent + "%");
        }
        for (int decade = firstDecade; decade <= lastDecade; decade++) {
            line(x(decade), TOP, x(decade), BOTTOM, "#ddd");
            text(
                    x(decade),
                    BOTTOM + 18,
                    "middle",
                    BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString() + " ms");
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 42, "middle", "Median time for an expression");
        shapes.add(Html.of(
                "<text transform=\"translate(14 %d) rotate(-90)\" text-anchor=\"middle\" fill=\"#555\">"
                        + "Expressions right</text>",
                (TOP + BOTTOM) / 2));
    }

    /** Marks come from the bottom up, and a label that would cover an earlier one moves up. */
    private void draw(Mark mark) {
        double x = x(mark.decades());
        double y = y(mark.percentRight());
        double right = x + 16 + CHARACTER_WIDTH * mark.name().length();
        double labelY = y;
        for (Label other : labels) {
            if (other.left < right && x < other.right) {
                labelY = Math.min(labelY, other.y - LINE_HEIGHT);
            }
        }
        labels.add(new Label(x, right, labelY));
        line(x, y, x + 14, labelY, "#2a6fb0");
        shapes.add(Html.of(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\" fill=\"#2a6fb0\"><title>%s: %.1f%% in %.1f ms</title></circle>"
                        + "<text x=\"%.1f\" y=\"%.1f\" fill=\"#222\">%3$s</text>",
                x, y, mark.name(), mark.percentRight(), mark.medianMillis(), x + 16, labelY + 4));
    }

    private void line(double x1, double y1, double x2, double y2, String colour) {
        shapes.add(Html.of(
                "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour));
    }

    private void text(double x, double y, String anchor, String text) {
        shapes.add(
                Html.of("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#555\">%s</text>", x, y, anchor, text));
    }

    private double x(double decades) {
        return LEFT + (RIGHT - LEFT) * (decades - firstDecade) / (lastDecade - firstDecade);
    }

    private static double y(double percent) {
        return BOTTOM - (BOTTOM - TOP) * percent / 100;
    }
}
