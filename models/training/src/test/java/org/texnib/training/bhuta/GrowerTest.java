package org.texnib.training.bhuta;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.bhuta.BhutaModel;
import org.texnib.engines.bhuta.Forest;
import org.texnib.engines.bhuta.Segmenter;

class GrowerTest {
    private static List<Grower.Example> chequers(Random random) {
        List<Grower.Example> examples = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            byte[] features = new byte[3];
            random.nextBytes(features);
            examples.add(new Grower.Example(features, features[0] < 0 == features[1] < 0 ? "black" : "white"));
        }
        return examples;
    }

    @Test
    void forestLearnsWhatNoSingleFeatureTellsAndSurvivesItsFile() {
        Random random = new Random(1);
        Forest grown = new Grower(chequers(random), 2, random).grow(15, 1);
        Forest forest = BhutaModel.parse(new BhutaModel(new Segmenter(1, 0, 0, 0), grown, grown).toBytes())
                .symbols();

        assertThat(chequers(random))
                .filteredOn(
                        each -> !forest.vote(each.features()).get(0).getKey().equals(each.label()))
                .hasSizeLessThan(40);
    }

    @Test
    void searchFindsThatHeightMattersLittle() {
        List<Examples.Neighbours> pairs = List.of(
                new Examples.Neighbours(new Segmenter.Pair(0, 2, 0, 0), true),
                new Examples.Neighbours(new Segmenter.Pair(0.3, 0, 0, 0), true),
                new Examples.Neighbours(new Segmenter.Pair(0.8, 0, 0, 0), false));
        Segmenter segmenter = SegmenterSearch.best(pairs);

        assertThat(pairs).allMatch(each -> segmenter.merges(each.pair()) == each.together());
    }
}
