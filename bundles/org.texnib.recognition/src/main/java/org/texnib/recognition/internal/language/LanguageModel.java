package org.texnib.recognition.internal.language;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is likely in mathematics at large: one n-gram model for each view of a {@link Cursor}. */
public final class LanguageModel {
    private static final int MAGIC = 0x544e4c4d;
    private static final int VERSION = 2;

    /** No token counts as rarer than this. */
    private static final double RAREST = -11;

    /** Of all tokens; the others start and end parts. */
    private static final double SYMBOL_SHARE = 0.7;

    private final TokenIds tokens;
    private final NGrams text;
    private final NGrams tree;
    private final double[] priorLogProbs;
    private final double[] senseless;
    private final Syntax syntax;
    private final Optional<NeuralModel> neural;

    public LanguageModel(TokenIds tokens, NGrams text, NGrams tree, NGrams kinds) {
        this(tokens, text, tree, kinds, Optional.empty());
    }

    private LanguageModel(TokenIds tokens, NGrams text, NGrams tree, NGrams kinds, Optional<NeuralModel> neural) {
        this.neural = neural;
        this.tokens = tokens;
        this.text = text;
        this.tree = tree;
        priorLogProbs = IntStream.range(0, tokens.count())
                .mapToDouble(token -> token > 0 ? Math.max(RAREST, text.logProb(0, token)) : RAREST)
                .toArray();
        double[] roots = Arrays.stream(priorLogProbs)
                .map(logProb -> StrictMath.exp(logProb / 2))
                .toArray();
        double total = Arrays.stream(roots, TokenIds.SYMBOLS, roots.length).sum();
        senseless = IntStream.range(0, roots.length)
                .mapToDouble(token -> token < TokenIds.SYMBOLS
                        ? StrictMath.exp(priorLogProbs[token])
                        : SYMBOL_SHARE * roots[token] / total)
                .toArray();
        syntax = new Syntax(tokens, kinds, senseless);
    }

    /**
     * Reads a model's file: magic, version, the symbols, and the three tables.
     *
     * @throws IllegalArgumentException if it is foreign, damaged or too new
     */
    public static LanguageModel parse(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != MAGIC || in.readInt() != VERSION) {
                throw new IOException("it is not of version " + VERSION);
            }
            List<String> symbols = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                symbols.add(in.readUTF());
            }
            return new LanguageModel(new TokenIds(symbols), NGrams.read(in), NGrams.read(in), NGrams.read(in));
        } catch (IOException e) {
            throw new IllegalArgumentException("The language model cannot be read: " + e, e);
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(MAGIC);
            out.writeInt(VERSION);
            out.writeInt(tokens.symbols().size());
            for (String symbol : tokens.symbols()) {
                out.writeUTF(symbol);
            }
            text.write(out);
            tree.write(out);
            syntax.kinds().write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * The same n-grams with a neural model beside them.
     *
     * @throws IllegalArgumentException if it was trained on other symbols
     */
    public LanguageModel with(NeuralModel model) {
        if (!model.symbols().equals(tokens.symbols())) {
            throw new IllegalArgumentException("The two language models were trained on different symbol tables");
        }
        return new LanguageModel(tokens, text, tree, syntax.kinds(), Optional.of(model));
    }

    Optional<NeuralModel> neural() {
        return neural;
    }

    public TokenIds tokens() {
        return tokens;
    }

    /** The mean of the two views. */
    public double logProb(Cursor cursor, int token) {
        return (text.logProb(cursor.text(), token) + tree.logProb(cursor.tree(), token)) / 2;
    }

    /** How common the token is anywhere. */
    double priorLogProb(int token) {
        return priorLogProbs[token];
    }

    /** In a well-formed formula of arbitrary symbols. */
    double wellFormedProbability(Cursor cursor, int token) {
        return syntax.probability(cursor, token);
    }

    /** In a string without sense, where no token depends on another and rare symbols are less rare. */
    double senselessProbability(int token) {
        return senseless[token];
    }
}
