package org.texnib.evaluation.sources;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.recognition.internal.inkfiles.Limit;

/** A zip of ink files. Its limits are checked on its directory, before anything is unpacked. */
final class InkZip implements Closeable {
    /** The JDK loads the whole directory of a zip, and that may be nearly all of it. */
    static final long MOST_BYTES = 100L << 20;

    static final long MOST_UNPACKED_BYTES = 1L << 30;
    static final int MOST_ENTRIES = 100_000;

    private static final byte[] MAGIC = {'P', 'K', 3, 4};

    private final Path path;
    private final ZipFile zip;

    private InkZip(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    static boolean isZip(Path file) throws IOException {
        // A pipe can be read only once.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return FileNames.isZip(file.toString()) || Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        }
    }

    static InkZip open(Path path) throws IOException {
        check(path, Files.size(path), MOST_BYTES, "bytes in a zip");
        try {
            return new InkZip(path, new ZipFile(path.toFile()));
        } catch (ZipException perhapsNamesInACodePage) {
            try {
                return new InkZip(path, new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1));
            } catch (ZipException e) {
                throw new InkException(path.toString(), "not a readable zip: " + e.getMessage());
            }
        }
    }

    List<InkSource> sources() throws InkException {
        check(path, zip.size(), MOST_ENTRIES, "entries in a zip");
        List<? extends ZipEntry> entries;
        try {
            entries = zip.stream()
                    .filter(entry -> FileNames.isInk(entry.getName()) || FileNames.isZip(entry.getName()))
                    .filter(entry -> !FileNames.isHidden(entry.getName()))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new InkException(path.toString(), "not a readable zip: its directory is damaged");
        }
        long unpacked = entries.stream()
                .filter(InkZip::isWithinLimit)
                .mapToLong(ZipEntry::getSize)
                .sum();
        check(path, unpacked, MOST_UNPACKED_BYTES, "unpacked bytes in a zip");
        return entries.stream().map(this::source).toList();
    }

    private InkSource source(ZipEntry entry) {
        String location = path + "/" + entry.getName();
        return new InkSource(entry.getName(), location, () -> unpack(entry, location));
    }

    private byte[] unpack(ZipEntry entry, String location) throws InkException {
        if (FileNames.isZip(entry.getName())) {
            throw new InkException(location, "a zip inside a zip is not opened");
        }
        if (!isWithinLimit(entry)) {
            throw new InkException(location, Limit.BYTES.refusal());
        }
        byte[] content;
        try (InputStream in = zip.getInputStream(entry)) {
            // The directory may lie about the size. No more is unpacked than it says, and the checksum then fails.
            content = in.readNBytes((int) entry.getSize());
        } catch (IOException e) {
            throw new InkException(location, "damaged in the zip: " + FileBytes.reason(e));
        }
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (checksum.getValue() != entry.getCrc()) {
            throw new InkException(location, "damaged in the zip: its checksum is wrong");
        }
        return content;
    }

    private static boolean isWithinLimit(ZipEntry entry) {
        return entry.getSize() >= 0 && entry.getSize() <= Limit.BYTES.most();
    }

    private static void check(Path path, long count, long most, String unit) throws InkException {
        if (count > most) {
            throw new InkException(
                    path.toString(), String.format(Locale.ROOT, "more than the limit of %,d %s", most, unit));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
