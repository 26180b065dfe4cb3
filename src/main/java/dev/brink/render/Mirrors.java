package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Completes a symmetric part: each plane in turn doubles what there is. */
record Mirrors(List<MirrorPlane> planes) {
    /** Keeps the planes that are square to one another. The images in any others would overlap or never end. */
    static Mirrors of(List<MirrorPlane> candidates) {
        List<MirrorPlane> square = new ArrayList<>();
        for (MirrorPlane plane : candidates) {
            if (square.stream().allMatch(kept -> Math.abs(kept.normal().dot(plane.normal())) < 1e-6)) {
                square.add(plane);
            }
        }
        return new Mirrors(square);
    }

    int copies() {
        return 1 << planes.size();
    }

    /** The bounds of a mesh with all its images. */
    Box around(Mesh mesh) {
        List<Vec3> all = new ArrayList<>(mesh.nodes());
        planes.forEach(plane -> all.addAll(all.stream().map(plane::reflect).toList()));
        return Box.around(all);
    }

    double[] points(double[] modelled) {
        double[] all = Arrays.copyOf(modelled, copies() * modelled.length);
        int filled = modelled.length;
        for (MirrorPlane plane : planes) {
            for (int i = 0; i < filled; i += 3) {
                plane.reflect(Vec3.at(all, i)).store(all, filled + i);
            }
            filled *= 2;
        }
        return all;
    }

    /** A symbol and its images. One that stands on a plane is its own image, and monitors watch one place only. */
    List<Symbol> symbols(Symbol modelled, Glyph glyph, Mesh mesh) {
        List<Symbol> all = new ArrayList<>(List.of(modelled));
        for (MirrorPlane plane : planes) {
            Vec3 node = mesh.node(glyph.node());
            if (glyph.kind() != Glyph.Kind.MONITOR
                    && plane.reflect(node).distanceTo(node)
                            > 1e-6 * mesh.bounds().diagonal()) {
                // The axis of a moment is a pseudovector: its image points the other way.
                double sense = glyph.kind() == Glyph.Kind.MOMENT ? -1 : 1;
                all.addAll(
                        all.stream().map(symbol -> image(symbol, plane, sense)).toList());
            }
        }
        return all;
    }

    private static Symbol image(Symbol symbol, MirrorPlane plane, double sense) {
        MirrorPlane ofOffsets = new MirrorPlane(Vec3.ZERO, plane.normal());
        List<Symbol.Piece> pieces = symbol.pieces().stream()
                .map(piece -> new Symbol.Piece(
                        ofOffsets.reflect(piece.from()).times(sense),
                        ofOffsets.reflect(piece.to()).times(sense),
                        piece.radius(),
                        piece.pointed()))
                .toList();
        return new Symbol(symbol.owner(), plane.reflect(symbol.anchor()), pieces, symbol.argb());
    }

    /** Node numbers repeated for each copy. */
    int[] nodes(int[] modelled, int nodeCount) {
        int[] all = new int[copies() * modelled.length];
        Arrays.setAll(all, i -> modelled[i % modelled.length] + i / modelled.length * nodeCount);
        return all;
    }

    /** A direction in the modelled part, as it is in one of the copies. */
    Vec3 direction(int copy, Vec3 modelled) {
        Vec3 image = modelled;
        for (int i = 0; i < planes.size(); i++) {
            if ((copy >> i & 1) == 1) {
                image = new MirrorPlane(Vec3.ZERO, planes.get(i).normal()).reflect(image);
            }
        }
        return image;
    }
}
