package dev.brink.render;

import dev.brink.mesh.Mesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds where to end a colour bar, so that a singularity on a speck of the mesh does not leave all else one colour. */
final class Peaks {
    /** What lies beyond the end of the bar is at most these shares of the area and of the cells' corners. */
    private static final double AREA_SHARE = 0.005;

    private static final double CORNER_SHARE = 0.25;

    /** The bar is cut only when it would otherwise be this many times longer. */
    private static final double WORTHWHILE = 3;

    /** Below this share of the whole range, values may be no more than the solver's tolerance. */
    private static final double FAINTEST = 1e-4;

    private record Sample(double value, double area) {}

    private Peaks() {}

    static Contours cut(Contours whole, Mesh mesh) {
        List<Sample> rising = samples(whole, mesh);
        if (whole.uniform() || rising.isEmpty()) {
            return whole;
        }
        double low = afterFirstFew(rising);
        Collections.reverse(rising);
        double high = afterFirstFew(rising);
        double bulk = high - low;
        if (bulk < FAINTEST * (whole.max() - whole.min())) {
            return whole;
        }
        return whole.between(
                high - whole.min() > WORTHWHILE * bulk ? low : whole.min(),
                whole.max() - low > WORTHWHILE * bulk ? high : whole.max());
    }

    private static List<Sample> samples(Contours contours, Mesh mesh) {
        List<Sample> samples = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double area = mesh.areaVector(cell).norm() / mesh.cornerCount(cell);
            for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                samples.add(new Sample(contours.values()[contours.field().index(mesh, cell, corner)], area));
            }
        }
        samples.removeIf(sample -> !Double.isFinite(sample.value()));
        samples.sort(Comparator.comparingDouble(Sample::value));
        return samples;
    }

    private static double afterFirstFew(List<Sample> samples) {
        double spare = AREA_SHARE * samples.stream().mapToDouble(Sample::area).sum();
        int next = 0;
        while (next + 1 <= CORNER_SHARE * samples.size() && samples.get(next).area() <= spare) {
            spare -= samples.get(next++).area();
        }
        return samples.get(next).value();
    }
}
