package org.texnib.evaluation.sources;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.FileBytes;

/** The ink files under some paths: in the order of the paths, and by name within a folder or zip. */
public final class InkSources implements AutoCloseable {
    private final List<InkSource> sources = new ArrayList<>();
    private final List<InkZip> zips = new ArrayList<>();

    private InkSources() {}

    /** Lists the files. A path that cannot be listed, or holds no ink, gives one source that fails when it is read. */
    public static InkSources open(List<Path> paths) {
        InkSources found = new InkSources();
        for (Path path : paths) {
            int before = found.sources.size();
            found.add(path, new HashSet<>());
            if (found.sources.size() == before) {
                found.sources.add(InkSource.failing(path.toString(), "holds no ink files " + FileNames.EXTENSIONS));
            }
        }
        return found;
    }

    /** The files; those in zips can be read until this is closed. */
    public List<InkSource> list() {
        return Collections.unmodifiableList(sources);
    }

    private void add(Path path, Set<Path> foldersSeen) {
        try {
            if (Files.isDirectory(path)) {
                addFolder(path, foldersSeen);
            } else if (InkZip.isZip(path)) {
                InkZip zip = InkZip.open(path);
                zips.add(zip);
                sources.addAll(zip.sources());
            } else {
                sources.add(new InkSource(path.toString(), path.toString(), () -> FileBytes.read(path)));
            }
        } catch (InkException e) {
            sources.add(InkSource.failing(path.toString(), e.reason()));
        } catch (IOException e) {
            sources.add(InkSource.failing(path.toString(), FileBytes.reason(e)));
        }
    }

    private void addFolder(Path folder, Set<Path> foldersSeen) throws IOException {
        // A link may lead back to a folder above it.
        if (!foldersSeen.add(folder.toRealPath())) {
            return;
        }
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        entries.sort(Comparator.comparing(Path::toString));
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (!FileNames.isHidden(name)
                    && (FileNames.isInk(name) || FileNames.isZip(name) || Files.isDirectory(entry))) {
                add(entry, foldersSeen);
            }
        }
    }

    @Override
    public void close() {
        try {
            for (InkZip zip : zips) {
                zip.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
