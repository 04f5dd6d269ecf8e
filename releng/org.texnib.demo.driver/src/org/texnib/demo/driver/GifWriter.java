package org.texnib.demo.driver;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** Writes a looping animation. Each frame holds only the pixels that have changed, which keeps the file small. */
final class GifWriter implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private static final int COLOURS = 256;
    private static final int EXACT = 24;
    private static final int ALIKE = 20;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream output;

    /** The last frame is held back, since an equal one only makes it last longer. */
    private Optional<Frame> last = Optional.empty();

    /** The last frame that was written. */
    private Optional<BufferedImage> shown = Optional.empty();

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
        BufferedImage part = changedPixels(last.get().whole(), area);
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
                        "TRUE",
                        "delayTime",
                        last.get().millis() / 10,
                        "transparentColorIndex",
                        0)));
        if (shown.isEmpty()) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(part), null);
        // Set rather than merged, so that the palette is made from the picture.
        metadata.setFromTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(part, null, metadata), null);
        shown = last.map(Frame::whole);
    }

    /** In its commonest colours, so that backgrounds stay exact. Index 0 lets the frame before show through. */
    private BufferedImage changedPixels(BufferedImage whole, Rectangle area) {
        int[] now = pixels(whole, area);
        int[] before = shown.map(image -> pixels(image, area)).orElse(new int[now.length]);
        Map<Integer, Long> counts = IntStream.range(0, now.length)
                .filter(i -> now[i] != before[i])
                .mapToObj(i -> now[i])
                .collect(Collectors.groupingBy(colour -> colour, Collectors.counting()));
        int[] palette = palette(counts);
        Map<Integer, Integer> indices = new HashMap<>();
        BufferedImage part = new BufferedImage(
                area.width,
                area.height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, COLOURS, palette, 0, false, 0, DataBuffer.TYPE_BYTE));
        part.getRaster()
                .setPixels(
                        0,
                        0,
                        area.width,
                        area.height,
                        IntStream.range(0, now.length)
                                .map(i -> now[i] == before[i]
                                        ? 0
                                        : indices.computeIfAbsent(now[i], colour -> nearest(palette, colour)))
                                .toArray());
        return part;
    }

    /** A colour that is very like a commoner one is left out, which leaves room for those of small icons. */
    private static int[] palette(Map<Integer, Long> counts) {
        int[] palette = new int[COLOURS];
        int size = 1;
        for (int colour : counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get).reversed())
                .toList()) {
            if (size < COLOURS && (size < EXACT || distance(palette[nearest(palette, colour)], colour) > ALIKE)) {
                palette[size++] = colour;
            }
        }
        return palette;
    }

    private static int nearest(int[] palette, int colour) {
        int best = 1;
        for (int i = 2; i < palette.length; i++) {
            best = distance(palette[i], colour) < distance(palette[best], colour) ? i : best;
        }
        return best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            sum += Math.abs((one >> shift & 0xff) - (other >> shift & 0xff));
        }
        return sum;
    }

    private static int[] pixels(BufferedImage image, Rectangle area) {
        return image.getRGB(area.x, area.y, area.width, area.height, null, 0, area.width);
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
