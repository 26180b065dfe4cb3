package dev.brink.io.foreign;

import dev.brink.io.Numerals;
import dev.brink.io.Tokens;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Units;
import dev.brink.numeric.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Triangles that each give their own corners, as text or binary. Corners at the very same point are one node. */
public final class Stl implements Format {
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;

    @Override
    public String name() {
        return "STL";
    }

    @Override
    public List<String> extensions() {
        return List.of(".stl");
    }

    @Override
    public void read(Source source, Intake intake) {
        intake.guessUnits(new Units("mm", "N"));
        MeshBuilder mesh = new MeshBuilder(intake);
        int dropped = isBinary(source.bytes())
                ? readBinary(ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN), mesh)
                : readText(new Tokens(source.text(intake), "", 1), mesh);
        if (dropped > 0) {
            intake.warn(dropped + " facets have two corners at one point, and so no area. They were left out.");
        }
        Mesh surface = mesh.finish().surface();
        if (Skin.ofCells(surface, IntStream.range(0, surface.cellCount()).toArray())
                .isEmpty()) {
            intake.warn("The surface is closed. As a shell it is a hollow body, not the solid that it encloses.");
        }
    }

    /** A binary header may start with "solid" too. But its count has a zero byte at the top, and UTF-16 one in every other place. */
    private static boolean isBinary(byte[] bytes) {
        if (bytes.length < HEADER_BYTES) {
            return false;
        }
        long count = Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(80));
        String start = new String(bytes, 0, Math.min(bytes.length, 2048), StandardCharsets.ISO_8859_1);
        return bytes.length == HEADER_BYTES + FACET_BYTES * count
                || (start.indexOf(0) >= 0
                        && !start.replace("\0", "").toLowerCase(Locale.ROOT).contains("vertex"));
    }

    private static int readBinary(ByteBuffer bytes, MeshBuilder mesh) {
        long count = Integer.toUnsignedLong(bytes.getInt(80));
        int room = (bytes.limit() - HEADER_BYTES) / FACET_BYTES;
        if (count != room) {
            throw new InvalidModelException(
                    "", "at byte 80: it counts " + count + " facets, but its size holds " + room);
        }
        int dropped = 0;
        Map<Float, Double> decimals = new HashMap<>();
        // The shortest decimal that gives the float is what its author typed, and is half as long to save.
        IntToDoubleFunction number =
                at -> decimals.computeIfAbsent(bytes.getFloat(at), value -> Double.parseDouble(value.toString()) + 0.0);
        for (int facet = 0; facet < count; facet++) {
            int start = HEADER_BYTES + FACET_BYTES * facet;
            Function<String, InvalidModelException> fault =
                    message -> new InvalidModelException("", "at byte " + start + ": " + message);
            int[] corners = IntStream.of(start + 12, start + 24, start + 36)
                    .map(at -> mesh.nodeAt(
                            new Vec3(
                                    number.applyAsDouble(at),
                                    number.applyAsDouble(at + 4),
                                    number.applyAsDouble(at + 8)),
                            fault))
                    .toArray();
            dropped += add(mesh, corners, fault).isEmpty() ? 1 : 0;
        }
        return dropped;
    }

    private static int readText(Tokens text, MeshBuilder mesh) {
        int dropped = 0;
        do {
            text.expect("solid");
            String name = text.restOfLine().strip();
            MeshBuilder.Members solid = mesh.group(name.isEmpty() ? "solid" : name, StoredMesh.Kind.CELLS);
            for (String word = text.word(); !word.equalsIgnoreCase("endsolid"); word = text.word()) {
                if (!word.equalsIgnoreCase("facet")) {
                    throw text.fault("expected facet or endsolid, but found " + Numerals.quote(word));
                }
                OptionalInt facet = add(mesh, corners(text, mesh), text::fault);
                facet.ifPresent(solid::add);
                dropped += facet.isEmpty() ? 1 : 0;
            }
            text.restOfLine();
        } while (text.hasMore());
        return dropped;
    }

    /** The normal is passed over: the order of the corners says the same, and more often rightly. */
    private static int[] corners(Tokens text, MeshBuilder mesh) {
        String word = text.word();
        for (int passed = 0; passed < 4 && !word.equalsIgnoreCase("outer"); passed++) {
            word = text.word();
        }
        text.expect("loop");
        int[] corners = new int[3];
        for (int k = 0; k < 3; k++) {
            text.expect("vertex");
            corners[k] = mesh.nodeAt(text.point(), text::fault);
        }
        text.expect("endloop");
        text.expect("endfacet");
        return corners;
    }

    private static OptionalInt add(MeshBuilder mesh, int[] c, Function<String, InvalidModelException> fault) {
        return c[0] == c[1] || c[1] == c[2] || c[2] == c[0]
                ? OptionalInt.empty()
                : OptionalInt.of(mesh.addElement(Figure.TRIANGLE, c, fault));
    }
}
