package org.texnib.training.synthesis;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Draws synthetic ink beside real ink, to see what gives it away. */
@Command(
        name = "sheet",
        description = "Draws real ink (black) beside training ink (blue) and synthetic tables (green).")
public final class DrawSheet implements Callable<Integer> {
    private static final int COLUMNS = 5;
    private static final int ROWS = 11;
    private static final int WIDTH = 380;
    private static final int HEIGHT = 120;
    private static final int MARGIN = 12;

    @Mixin
    private CommonOptions options;

    @Parameters(paramLabel = "PNG")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.forTraining(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        BufferedImage sheet = new BufferedImage(COLUMNS * WIDTH, ROWS * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = sheet.createGraphics();
        pen.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int row = 0; row < ROWS; row++) {
            draw(pen, Color.BLACK, dice.among(corpus.training()).ink(), 0, row);
            for (int column = 1; column < COLUMNS - 1; column++) {
                draw(pen, Color.BLUE.darker(), synthesiser.lesson(dice).ink(), column, row);
            }
            draw(pen, Color.GREEN.darker().darker(), synthesiser.table(dice).ink(), COLUMNS - 1, row);
        }
        ImageIO.write(sheet, "png", file.toFile());
        return 0;
    }

    private static void draw(Graphics2D pen, Color colour, Ink ink, int column, int row) {
        Box box = ink.box();
        double scale =
                Math.min((WIDTH - 2 * MARGIN) / (box.width() + 1e-9), (HEIGHT - 2 * MARGIN) / (box.height() + 1e-9));
        Ink placed = ink.map(p -> new Point(
                column * WIDTH + MARGIN + (p.x() - box.left()) * scale,
                row * HEIGHT + MARGIN + (p.y() - box.top()) * scale));
        pen.setColor(colour);
        for (Stroke stroke : placed.strokes()) {
            Path2D path = new Path2D.Double();
            path.moveTo(stroke.points().get(0).x(), stroke.points().get(0).y());
            stroke.points().forEach(p -> path.lineTo(p.x(), p.y()));
            pen.draw(path);
        }
    }
}
