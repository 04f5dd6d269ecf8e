package org.texnib.ui.internal.typeset;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * JLaTeXMath in a small headless JVM of its own. On macOS both AWT and SWT want the first thread, and starting AWT can
 * hang Eclipse; making all of Eclipse headless would break other plug-ins. So there AWT is kept out of the process.
 */
public final class ProcessTypesetter implements Typesetter {
    private final List<String> command;
    private volatile Process process;

    /** The class path must hold this class and JLaTeXMath. */
    public ProcessTypesetter(List<Path> classPath) {
        command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Dapple.awt.UIElement=true",
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // The JVM's own warnings would go to standard output, among the pictures.
                "-Xlog:disable",
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                ProcessTypesetter.class.getName());
    }

    @Override
    public Optional<Picture> typeset(String latex) {
        try {
            if (process == null || !process.isAlive()) {
                process = new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            byte[] bytes = latex.getBytes(StandardCharsets.UTF_8);
            DataOutputStream out = new DataOutputStream(process.getOutputStream());
            out.writeInt(bytes.length);
            out.write(bytes);
            out.flush();
            DataInputStream in = new DataInputStream(process.getInputStream());
            return in.readBoolean() ? Optional.of(Picture.read(in)) : Optional.empty();
        } catch (IOException failure) {
            close();
            throw new UncheckedIOException("The process that typesets previews does not answer", failure);
        }
    }

    @Override
    public void close() {
        Process running = process;
        if (running != null) {
            running.destroy();
        }
    }

    /** The other end. It stops when its input does, so it never outlives Eclipse. */
    public static void main(String[] arguments) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        DataInputStream in = new DataInputStream(System.in);
        try (Typesetter typesetter = new LocalTypesetter()) {
            while (true) {
                String latex = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
                Optional<Picture> picture = typesetter.typeset(latex);
                out.writeBoolean(picture.isPresent());
                if (picture.isPresent()) {
                    picture.get().write(out);
                }
                out.flush();
            }
        } catch (EOFException done) {
            out.close();
        }
    }
}
