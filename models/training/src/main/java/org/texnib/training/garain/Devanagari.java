package org.texnib.training.garain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.texnib.engines.garain.GarainModel;
import org.texnib.engines.garain.RuleBase;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Trees;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphFile;

/** Omniglot's Devanagari letters, and formulae that are written with them. */
final class Devanagari {
    /** Among 100,000 symbols: the share of Latin letters in formulae, spread over these. */
    static final double FREQUENCY = 400;

    /** Omniglot numbers its classes. These names for them are model-labelled, from pictures of the ink. */
    private static final String LETTERS = "कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसहअआइउऋॠऌएओ";

    // Of the twenty writers the last four are only ever measured.
    private static final int LAST_FOR_RULES = 12;
    private static final int LAST_FOR_TRAINING = 16;

    private final List<Glyph> glyphs;

    Devanagari(Path data) throws IOException {
        glyphs = GlyphFile.read(data.resolve("glyphs/omniglot-devanagari.jsonl.gz"), "omniglot").stream()
                .map(glyph -> glyph.as("\\text{"
                        + LETTERS.charAt(Integer.parseInt(glyph.symbol().replace("character", "")) - 1) + "}"))
                .toList();
    }

    /** The letters' own rules, with decisions for formulae in both scripts. */
    GarainModel train(GarainModel latin, List<Sample> unseen, Random random) {
        RuleBase some = Lessons.rulesOfGlyphs(ofWriters(1, LAST_FOR_RULES), FREQUENCY);
        List<Sample> mixed = rewritten(unseen, ofWriters(LAST_FOR_RULES + 1, LAST_FOR_TRAINING), random);
        return new GarainModel(
                Lessons.rulesOfGlyphs(ofWriters(1, LAST_FOR_TRAINING), FREQUENCY),
                Lessons.decisions(
                        some.plus(latin.rules()), mixed, latin.decisions().levels(), random));
    }

    List<Glyph> heldBack() {
        return ofWriters(LAST_FOR_TRAINING + 1, Integer.MAX_VALUE);
    }

    /** The formulae with a Devanagari letter in the place of about every other Latin one. */
    static List<Sample> rewritten(List<Sample> samples, List<Glyph> letters, Random random) {
        List<Sample> rewritten = new ArrayList<>();
        for (Sample sample : samples) {
            List<Layout> nodes = new ArrayList<>(sample.truth().nodes());
            nodes.sort(Comparator.comparing(node -> node.strokes().get(0)));
            List<Stroke> strokes = new ArrayList<>();
            Map<List<Integer>, Layout> changed = new HashMap<>();
            for (Layout node : nodes) {
                Glyph glyph = new Glyph(node.symbol(), sample.ink().select(node.strokes()), "", "");
                if (node.symbol().matches("[a-z]") && random.nextBoolean()) {
                    glyph = fitted(
                            letters.get(random.nextInt(letters.size())),
                            glyph.ink().box());
                }
                int first = strokes.size();
                strokes.addAll(glyph.ink().strokes());
                List<Integer> own =
                        IntStream.range(first, strokes.size()).boxed().toList();
                changed.put(node.strokes(), new Layout(glyph.symbol(), own, Map.of()));
            }
            Layout truth = Trees.map(sample.truth(), node -> {
                Layout symbol = changed.get(node.strokes());
                return new Layout(symbol.symbol(), symbol.strokes(), node.children());
            });
            rewritten.add(new Sample(sample.name(), new Ink(strokes), truth, sample.alphabet()));
        }
        return rewritten;
    }

    private static Glyph fitted(Glyph glyph, Box place) {
        Box own = glyph.ink().box();
        double scale = 0.55 * (place.width() + place.height()) / own.side();
        return glyph.with(glyph.ink()
                .map(point -> new Point(
                        place.centreX() + scale * (point.x() - own.centreX()),
                        place.centreY() + scale * (point.y() - own.centreY()))));
    }

    private List<Glyph> ofWriters(int first, int last) {
        return glyphs.stream()
                .filter(glyph -> Integer.parseInt(glyph.writer()) >= first && Integer.parseInt(glyph.writer()) <= last)
                .toList();
    }
}
