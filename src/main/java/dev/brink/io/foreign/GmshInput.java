package dev.brink.io.foreign;

import dev.brink.io.Tokens;
import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of a Gmsh file, which stand as text or in binary between lines of text. */
final class GmshInput {
    final Tokens text;
    private final @Nullable ByteBuffer bytes;
    private int sizeBytes = 4;

    GmshInput(Source source, Intake intake) {
        String start =
                new String(source.bytes(), 0, Math.min(source.bytes().length, 4096), StandardCharsets.ISO_8859_1);
        boolean binary =
                Pattern.compile("\\$MeshFormat\\s+\\S+\\s+1\\s").matcher(start).find();
        text = new Tokens(binary ? source.raw() : source.text(intake), "", 1);
        bytes = binary ? ByteBuffer.wrap(source.bytes()) : null;
    }

    boolean isBinary() {
        return bytes != null;
    }

    /** Reads the number 1 that shows the order of the bytes, and takes the width of counts and tags from here on. */
    void calibrate(int sizeBytes) {
        this.sizeBytes = sizeBytes;
        if (bytes != null && integer() != 1) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
            text.moveTo(text.position() - 4);
            if (integer() != 1) {
                throw fault("the binary numbers are damaged, as they are when a file is copied as text");
            }
        }
    }

    int integer() {
        return bytes == null ? text.integer() : bytes.getInt(take(4));
    }

    /** A {@code size_t}. */
    int size() {
        long value = bytes == null || sizeBytes == 4 ? integer() : bytes.getLong(take(8));
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw fault(value + " cannot be a count or a tag");
        }
        return (int) value;
    }

    /** A number of things that are still to come. */
    int count() {
        return held(size());
    }

    /** The same, written as a line of text also in a binary file. */
    int countAsText() {
        int count = held(text.integer());
        text.restOfLine();
        return count;
    }

    int held(int count) {
        if (count < 0 || count > text.remaining()) {
            throw fault("it counts " + count + " items, which the rest of the file cannot hold");
        }
        return count;
    }

    double real() {
        return bytes == null ? text.real() : bytes.getDouble(take(8)) + 0.0;
    }

    Vec3 point() {
        return bytes == null ? text.point() : new Vec3(real(), real(), real());
    }

    /** The rest of a line, without its quotes. */
    String name() {
        String name = text.restOfLine().strip().replaceAll("^\"|\"$", "");
        return bytes == null ? name : new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    InvalidModelException fault(String message) {
        return bytes == null
                ? text.fault(message)
                : new InvalidModelException("", "at byte " + text.position() + ": " + message);
    }

    private int take(int width) {
        if (text.remaining() < width) {
            throw fault("it ends too soon");
        }
        text.moveTo(text.position() + width);
        return text.position() - width;
    }
}
