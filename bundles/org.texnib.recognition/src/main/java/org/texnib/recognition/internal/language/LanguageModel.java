package org.texnib.recognition.internal.language;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What is likely in mathematics at large: one n-gram model for each view of a {@link Cursor}. */
public record LanguageModel(Tokens tokens, NGrams text, NGrams tree) {
    private static final int MAGIC = 0x544e4c4d;
    private static final int VERSION = 1;

    /**
     * Reads a model's file: magic, version, the symbols, and the two tables.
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
            return new LanguageModel(new Tokens(symbols), NGrams.read(in), NGrams.read(in));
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
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The mean of the two views. */
    public double logProb(Cursor cursor, int token) {
        return (text.logProb(cursor.text(), token) + tree.logProb(cursor.tree(), token)) / 2;
    }

    /** How common the token is anywhere. */
    double priorLogProb(int token) {
        return text.logProb(0, token);
    }
}
