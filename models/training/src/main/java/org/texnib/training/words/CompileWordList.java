package org.texnib.training.words;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.internal.words.WordList;
import org.texnib.training.corpus.Books;
import org.texnib.training.corpus.Word;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes the word list, as a mixture of the prose of two books, the training words and a dictionary. */
@Command(name = "word-list", description = "Compiles the word list.", showDefaultValues = true)
public final class CompileWordList implements Callable<Integer> {
    private static final List<String> BOOKS = List.of(Books.STACKS, Books.OPEN_LOGIC);
    private static final double EACH_BOOK = 0.25;
    private static final double TRAINING_WORDS = 0.25;
    private static final double DICTIONARY = 0.25;

    /** The counts of the list add up to about this. */
    private static final int TOTAL = 1_000_000;

    /** Below 1, so that a book's subject does not crowd out the words of other subjects. */
    private static final double FLATTENING = 0.7;

    /** What else is in the books or the labels once or twice is mostly a slip. */
    private static final int LEAST_SIGHTINGS = 3;

    /** A word between spaces is prose; one beside a brace, a backslash or a dollar sign seldom is. */
    private static final Pattern PROSE = Pattern.compile("(?<=\\s)[A-Za-z][a-z]+(?=[.,:;]?\\s)");

    @Mixin
    private CommonOptions options;

    @Option(
            names = "--dictionary",
            defaultValue = "/usr/share/dict/american-english",
            paramLabel = "FILE",
            description = "One word a line; Debian's wamerican.")
    private Path dictionary;

    @Parameters(paramLabel = "FILE", description = "Where to write it: words.list.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Map<String, Integer> known = new HashMap<>();
        plain(new String(Files.readAllBytes(dictionary), StandardCharsets.UTF_8).lines())
                .forEach(word -> known.put(word, 1));
        Map<String, Integer> counts = new HashMap<>();
        add(known, DICTIONARY, counts);
        Map<String, Integer> labels = new HashMap<>();
        plain(WordCorpus.load(options.data()).training().stream().map(Word::label))
                .forEach(word -> labels.merge(word, 1, Integer::sum));
        add(believed(labels, known), TRAINING_WORDS, counts);
        for (String book : BOOKS) {
            add(believed(prose(options.data().resolve(book)), known), EACH_BOOK, counts);
        }
        AtomicFiles.write(file, WordList.of(counts).toBytes());
        System.out.println(counts.size() + " words");
        return 0;
    }

    /** In small letters. A short word without a vowel, such as dx or mg, is more likely a product. */
    private static Stream<String> plain(Stream<String> words) {
        return words.filter(word -> word.matches("[A-Za-z][a-z]+|[A-Z]{4,}"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 3 || word.matches(".*[aeiouy].*"));
    }

    private static Map<String, Integer> believed(Map<String, Integer> sightings, Map<String, Integer> dictionary) {
        sightings
                .entrySet()
                .removeIf(word -> !dictionary.containsKey(word.getKey())
                        && (word.getValue() < LEAST_SIGHTINGS || word.getKey().length() < 3));
        return sightings;
    }

    private static void add(Map<String, Integer> sightings, double share, Map<String, Integer> counts) {
        double total = sightings.values().stream()
                .mapToDouble(count -> StrictMath.pow(count, FLATTENING))
                .sum();
        sightings.forEach((word, count) -> counts.merge(
                word, (int) Math.ceil(TOTAL * share * StrictMath.pow(count, FLATTENING) / total), Integer::sum));
    }

    private static Map<String, Integer> prose(Path book) throws IOException {
        Map<String, Integer> counts = new HashMap<>();
        for (String text : Books.texts(book, ".*\\.tex")) {
            String[] pieces = Books.betweenDollars(text);
            for (int i = 0; i < pieces.length; i += 2) {
                for (Matcher word = PROSE.matcher(pieces[i]); word.find(); ) {
                    counts.merge(word.group(), 1, Integer::sum);
                }
            }
        }
        Map<String, Integer> folded = new HashMap<>();
        counts.forEach(
                (word, count) -> plain(Stream.of(word)).forEach(small -> folded.merge(small, count, Integer::sum)));
        return folded;
    }
}
