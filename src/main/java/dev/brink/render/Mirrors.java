package dev.brink.render;

import dev.brink.numeric.Vec3;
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

    /** Node numbers repeated for each copy. */
    int[] nodes(int[] modelled, int nodeCount) {
        int[] all = new int[copies() * modelled.length];
        Arrays.setAll(all, i -> modelled[i % modelled.length] + i / modelled.length * nodeCount);
        return all;
    }
}
