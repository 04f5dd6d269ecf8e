package org.texnib.demo.driver;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** Writes a looping animation. Each frame holds only the rectangle that has changed, which keeps the file small. */
final class GifWriter implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream output;

    /** The last frame is held back, since an equal one only makes it last longer. */
    private Optional<Frame> last = Optional.empty();

    private boolean begun;

    private record Frame(BufferedImage whole, Rectangle changed, int millis) {}

    GifWriter(Path file) throws IOException {
        Files.deleteIfExists(file);
        output = new FileImageOutputStream(file.toFile());
        writer.setOutput(output);
        writer.prepareWriteSequence(null);
    }

    void add(BufferedImage image, int millis) throws IOException {
        Rectangle changed = last.map(frame -> difference(frame.whole(), image))
                .orElse(new Rectangle(image.getWidth(), image.getHeight()));
        if (changed.isEmpty()) {
            last = last.map(frame -> new Frame(image, frame.changed(), frame.millis() + millis));
        } else {
            flush();
            last = Optional.of(new Frame(image, changed, millis));
        }
    }

    @Override
    public void close() throws IOException {
        try (output) {
            flush();
            writer.endWriteSequence();
        }
    }

    private void flush() throws IOException {
        if (last.isEmpty()) {
            return;
        }
        Rectangle area = last.get().changed();
        BufferedImage part = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_RGB);
        part.getGraphics().drawImage(last.get().whole(), -area.x, -area.y, null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        area.x,
                        "imageTopPosition",
                        area.y,
                        "imageWidth",
                        area.width,
                        "imageHeight",
                        area.height,
                        "interlaceFlag",
                        "FALSE")));
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "delayTime",
                        last.get().millis() / 10,
                        "transparentColorIndex",
                        0)));
        if (!begun) {
            begun = true;
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(part), null);
        // Set rather than merged, so that the palette is made from the picture.
        metadata.setFromTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(part, null, metadata), null);
    }

    private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        return node;
    }

    private static Rectangle difference(BufferedImage before, BufferedImage after) {
        int width = after.getWidth();
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < after.getHeight(); y++) {
            int[] old = before.getRGB(0, y, width, 1, null, 0, width);
            int[] now = after.getRGB(0, y, width, 1, null, 0, width);
            for (int x = 0; x < width; x++) {
                if (old[x] != now[x]) {
                    changed.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return changed;
    }
}
