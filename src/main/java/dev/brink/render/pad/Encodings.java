package dev.brink.render.pad;

import dev.brink.render.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures as the bytes of PNG and GIF files. */
public final class Encodings {
    private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

    /** A picture of an animation, and how many hundredths of a second it stays. */
    public record Cel(Picture picture, int hundredths) {}

    private interface Drawing {
        void onto(ImageWriter writer) throws IOException;
    }

    private Encodings() {}

    public static byte[] png(Picture picture) {
        return encode("png", writer -> writer.write(image(picture)));
    }

    /** An endless animation of opaque pictures, which are taken one at a time. */
    public static byte[] gif(Iterator<Cel> cels) {
        return encode("gif", writer -> {
            writer.prepareWriteSequence(null);
            for (boolean first = true; cels.hasNext(); first = false) {
                Cel cel = cels.next();
                BufferedImage indexed = Palette.reduce(cel.picture());
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), null);
                metadata.mergeTree(GIF_METADATA, timing(cel.hundredths(), first));
                writer.writeToSequence(new IIOImage(indexed, null, metadata), null);
            }
            writer.endWriteSequence();
        });
    }

    static BufferedImage image(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.argb());
        return image;
    }

    private static IIOMetadataNode timing(int hundredths, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(GIF_METADATA);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(hundredths));
        if (first) {
            // Netscape's extension, with a count of 0, is what makes a viewer repeat without end.
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) parent.appendChild(new IIOMetadataNode(name));
    }

    private static byte[] encode(String format, Drawing drawing) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            drawing.onto(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
