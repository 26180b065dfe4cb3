package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A patch as the mesher sees it. Its edge k starts at its corner k and runs anticlockwise about the normal. */
public sealed interface Sheet {
    String name();

    Fineness fineness();

    List<Vec3> corners();

    /** Points that show how far it reaches. */
    List<Vec3> samples();

    /** The image of the unit square. Its first corner is at u = v = 0. An edge may shrink to a point, or meet another. */
    record Mapped(String name, Surface surface, Fineness fineness) implements Sheet {
        private static final int STEPS = 12;

        @Override
        public List<Vec3> corners() {
            return List.of(surface.at(0, 0), surface.at(1, 0), surface.at(1, 1), surface.at(0, 1));
        }

        @Override
        public List<Vec3> samples() {
            List<Vec3> samples = new ArrayList<>();
            for (int i = 0; i <= STEPS; i++) {
                for (int j = 0; j <= STEPS; j++) {
                    samples.add(surface.at((double) i / STEPS, (double) j / STEPS));
                }
            }
            return samples;
        }
    }

    /** A flat polygon. The rims of its holes are numbered as edges, on from its own. */
    record Flat(String name, List<Vec3> corners, List<Opening> holes, Fineness fineness) implements Sheet {
        Vec3 firstEdge() {
            return corners.get(1).minus(corners.get(0));
        }

        @Override
        public List<Vec3> samples() {
            return corners;
        }
    }
}
