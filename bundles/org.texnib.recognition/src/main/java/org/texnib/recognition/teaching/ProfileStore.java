package org.texnib.recognition.teaching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.texnib.recognition.internal.storage.StoredFile;

/**
 * A profile kept in a folder. It is replaced atomically. A damaged file is set aside, and one from a newer version is
 * left alone. The message of every exception is a sentence for the user that names the file and the cause.
 */
public final class ProfileStore {
    /** The file within the folder. An exported profile has the same format. */
    public static final String FILE_NAME = "profile.texnib";

    private final StoredFile<Profile> file;
    private final Consumer<String> messages;

    /**
     * Touches no file yet.
     *
     * @param messages is told, in a sentence for the user, when a damaged file is set aside
     */
    public ProfileStore(Path directory, Consumer<String> messages) {
        this.file = at(directory.resolve(FILE_NAME));
        this.messages = messages;
    }

    /** The stored profile; an empty one if there is none, or if it was damaged. */
    public Profile load() throws IOException {
        return file.load(messages);
    }

    /** Replaces the stored profile, making the folder if need be. */
    public void save(Profile profile) throws IOException {
        file.save(profile, messages);
    }

    /** Changes the profile as it is stored now, keeping what another program taught meanwhile, and returns it. */
    public Profile update(UnaryOperator<Profile> change) throws IOException {
        return file.update(change, messages);
    }

    /** Writes a profile to a file of the user's choice. */
    public static void exportTo(Path file, Profile profile) throws IOException {
        at(file).exportValue(profile);
    }

    /** Reads an exported profile, and never changes the file. Add it to another with {@link Profile#withAll}. */
    public static Profile importFrom(Path file) throws IOException {
        return at(file).importValue();
    }

    private static StoredFile<Profile> at(Path file) {
        return new StoredFile<>(file, new ProfileFormat());
    }
}
