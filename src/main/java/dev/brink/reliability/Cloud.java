package dev.brink.reliability;

import java.util.ArrayList;
import java.util.List;

/** The first few safe and failing samples of a limit state, for a picture. */
public record Cloud(List<double[]> safe, List<double[]> failing) {
    private static final int MOST = 300;

    Cloud() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void offer(double[] point, double margin) {
        List<double[]> kind = margin >= 0 ? safe : failing;
        if (kind.size() < MOST) {
            kind.add(point);
        }
    }
}
