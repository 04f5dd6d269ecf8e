package org.texnib.recognition.internal.network;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A trained network: the names of its classes, and its matrices by name.
 *
 * <p>The file is big-endian: magic, version, the labels, the matrices (name, rows, columns, scale, 16-bit multiples of
 * the scale) and a CRC-32 of all that. Sixteen bits halve the size and change no answer measurably.
 */
public record Weights(List<String> labels, Map<String, Matrix> matrices) {
    private static final int MAGIC = 0x544e5754;
    private static final int VERSION = 1;

    /** Keeps the order of the matrices. */
    public Weights {
        labels = List.copyOf(labels);
        matrices = Collections.unmodifiableMap(new LinkedHashMap<>(matrices));
    }

    /** The names of the attention layers, in order. */
    public List<String> attentionLayers() {
        return Stream.iterate(0, i -> i + 1)
                .map(i -> "layer" + i)
                .takeWhile(name -> matrices.containsKey(name + ".query"))
                .toList();
    }

    /** The place of each label. */
    public Map<String, Integer> indices() {
        Map<String, Integer> indices = new HashMap<>();
        labels.forEach(label -> indices.put(label, indices.size()));
        return indices;
    }

    public Matrix matrix(String name) {
        Matrix matrix = matrices.get(name);
        if (matrix == null) {
            throw new IllegalArgumentException("The weights have no matrix " + name);
        }
        return matrix;
    }

    /**
     * Reads a weights file.
     *
     * @throws IllegalArgumentException if it is foreign, damaged or too new
     */
    public static Weights parse(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            require(in.getInt() == MAGIC, "This is not a file of weights");
            int version = in.getInt();
            require(version == VERSION, "The weights have the unknown version " + version);
            int end = bytes.length - Integer.BYTES;
            require(in.getInt(end) == checksum(bytes, end), "The weights are damaged");
            List<String> labels = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                labels.add(text(in));
            }
            Map<String, Matrix> matrices = new LinkedHashMap<>();
            for (int left = in.getInt(); left > 0; left--) {
                matrices.put(text(in), readMatrix(in));
            }
            return new Weights(labels, matrices);
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("The weights are cut short", e);
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(MAGIC);
            out.writeInt(VERSION);
            out.writeInt(labels.size());
            for (String label : labels) {
                out.writeUTF(label);
            }
            out.writeInt(matrices.size());
            for (Map.Entry<String, Matrix> entry : matrices.entrySet()) {
                out.writeUTF(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Matrix matrix, DataOutputStream out) throws IOException {
        float largest = Float.MIN_NORMAL;
        for (float value : matrix.values()) {
            largest = Math.max(largest, Math.abs(value));
        }
        require(Float.isFinite(largest), "The weights are not all finite");
        float scale = largest / Short.MAX_VALUE;
        out.writeInt(matrix.rows());
        out.writeInt(matrix.columns());
        out.writeFloat(scale);
        for (float value : matrix.values()) {
            out.writeShort(Math.round(value / scale));
        }
    }

    private static Matrix readMatrix(ByteBuffer in) {
        int rows = in.getInt();
        int columns = in.getInt();
        float scale = in.getFloat();
        require(rows > 0 && columns > 0 && (long) rows * columns <= in.remaining() / 2, "The weights are cut short");
        short[] steps = new short[rows * columns];
        in.asShortBuffer().get(steps);
        in.position(in.position() + Short.BYTES * steps.length);
        float[] values = new float[steps.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = steps[i] * scale;
        }
        return new Matrix(rows, columns, values);
    }

    private static String text(ByteBuffer in) {
        byte[] text = new byte[Short.toUnsignedInt(in.getShort())];
        in.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
