package org.texnib.recognition;

import java.util.List;
import org.texnib.recognition.layout.Relation;

/**
 * Something the user has said about the ink. Every reading obeys it, and the rest is read around it. Where two
 * corrections contradict each other, the later one holds. Strokes are indices into the ink. A stroke that a correction
 * names is never left out as a stray mark, and two lines that a correction links become one.
 */
public sealed interface Correction {
    /** These strokes are not stray marks. It says nothing else: it splits them from no others. */
    static Correction keep(List<Integer> strokes) {
        return new Split(strokes, List.of());
    }

    /** These strokes, and no others, are one symbol. */
    record Join(List<Integer> strokes) implements Correction {
        public Join {
            strokes = List.copyOf(strokes);
        }
    }

    /** These strokes, and no others, are this symbol. */
    record Label(List<Integer> strokes, String symbol) implements Correction {
        public Label {
            strokes = List.copyOf(strokes);
        }
    }

    /** No stroke of one list shares a symbol with a stroke of the other. */
    record Split(List<Integer> some, List<Integer> others) implements Correction {
        public Split {
            some = List.copyOf(some);
            others = List.copyOf(others);
        }
    }

    /** These strokes are one symbol, which stands in this relation to whichever parent fits best. */
    record Relate(List<Integer> strokes, Relation relation) implements Correction {
        public Relate {
            strokes = List.copyOf(strokes);
        }
    }

    /** These strokes are one symbol, which stands in this relation to the symbol that has the parent's strokes. */
    record Attach(List<Integer> strokes, Relation relation, List<Integer> parent) implements Correction {
        public Attach {
            strokes = List.copyOf(strokes);
            parent = List.copyOf(parent);
        }
    }
}
