package org.texnib.engines.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The envelope of a model: gzip, whose checksum shows damage, around the format's name, its version and the content. */
public record ModelFile(String format, int version) {
    /** Writes the content. */
    @FunctionalInterface
    public interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads the content. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public byte[] pack(Writer content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeUTF(format);
            out.writeInt(version);
            content.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads a model.
     *
     * @throws IllegalArgumentException if it is foreign, damaged or of another version
     */
    public <T> T unpack(byte[] bytes, Reader<T> content) {
        try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            if (!in.readUTF().equals(format)) {
                throw new IllegalArgumentException("This is not the " + format + " model");
            }
            int found = in.readInt();
            if (found != version) {
                throw new IllegalArgumentException("The " + format + " model has the unknown version " + found);
            }
            return content.read(in);
        } catch (IOException e) {
            throw new IllegalArgumentException("The " + format + " model is damaged", e);
        }
    }
}
