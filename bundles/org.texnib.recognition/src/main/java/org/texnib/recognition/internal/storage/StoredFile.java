package org.texnib.recognition.internal.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.texnib.recognition.internal.inkfiles.FileBytes;

/**
 * One value kept in one file. A damaged file is renamed and the user told. A file that is from a newer version, too
 * large for the memory, read-only or unreadable is left as it is. The message of every exception is a sentence for the
 * user.
 *
 * @param <T> the value
 */
public final class StoredFile<T> {
    /** Far above any real file. None larger is ever written, so a larger one is damaged. */
    private static final int MOST_BYTES = 64 << 20;

    /** A file lock keeps other processes out, but fails between the threads of one. */
    private static final Object WRITING = new Object();

    private final Path file;
    private final Format<T> format;
    private final MemoryBudget budget;

    public StoredFile(Path file, Format<T> format) {
        this(file, format, new MemoryBudget(Runtime.getRuntime().maxMemory()));
    }

    StoredFile(Path file, Format<T> format, MemoryBudget budget) {
        this.file = file;
        this.format = format;
        this.budget = budget;
    }

    /**
     * The stored value; the empty one if there is no file, or if it was damaged and has now been set aside.
     *
     * @param messages is told when a file is set aside
     */
    public T load(Consumer<String> messages) throws IOException {
        try {
            return loadOrSetAside(messages);
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Replaces the stored value, making the folder if need be. */
    public void save(T value, Consumer<String> messages) throws IOException {
        update(old -> value, messages);
    }

    /** Changes the value as it is stored now, so that no other thread's or program's update is lost; returns it. */
    public T update(UnaryOperator<T> change, Consumer<String> messages) throws IOException {
        synchronized (WRITING) {
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Path lock = file.resolveSibling("." + file.getFileName() + ".lock");
                try (FileChannel channel =
                        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    T changed = change.apply(loadOrSetAside(messages));
                    replace(changed);
                    return changed;
                }
            } catch (IOException e) {
                throw failure("save", e);
            }
        }
    }

    /** The value in a file that the user chose. It must exist, and is not moved if it is damaged. */
    public T importValue() throws IOException {
        try {
            return parse();
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Writes a file that the user chose, whatever it held. */
    public void exportValue(T value) throws IOException {
        try {
            replace(value);
        } catch (IOException e) {
            throw failure("save", e);
        }
    }

    private T loadOrSetAside(Consumer<String> messages) throws IOException {
        try {
            return parse();
        } catch (NoSuchFileException e) {
            return format.empty();
        } catch (FormatException e) {
            if (Permissions.isReadOnly(file)) {
                throw new IOException("it is damaged (" + e.getMessage() + ") and read-only", e);
            }
            Path aside = Files.move(file, freeName());
            messages.accept("The " + format.name() + " " + file + " is damaged (" + e.getMessage() + "). It is kept as "
                    + aside.getFileName() + ", and a new one is begun.");
            return format.empty();
        }
    }

    private T parse() throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new FormatException("it is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        budget.checkSize(Files.size(file));
        byte[] bytes = Files.readAllBytes(file);
        budget.check(bytes);
        return StoredText.read(format, bytes);
    }

    private void replace(T value) throws IOException {
        byte[] bytes = StoredText.write(format, value);
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it would be larger than " + (MOST_BYTES >> 20) + " MB");
        }
        budget.check(bytes);
        AtomicFiles.write(file, bytes);
    }

    private Path freeName() {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        for (int n = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); n++) {
            aside = file.resolveSibling(file.getFileName() + ".damaged-" + n);
        }
        return aside;
    }

    private IOException failure(String verb, IOException e) {
        return new IOException("Cannot " + verb + " the " + format.name() + " " + file + ": " + cause(e) + ".", e);
    }

    private static String cause(IOException e) {
        return e instanceof FileAlreadyExistsException exists
                ? exists.getFile() + " is not a folder"
                : FileBytes.reason(e);
    }
}
