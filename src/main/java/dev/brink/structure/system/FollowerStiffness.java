package dev.brink.structure.system;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stiffness of a loading's pressures, with all that does not change as the structure moves worked out once. */
final class FollowerStiffness {
    private final List<Vec3> points;
    private final List<Element> elements;
    private final List<RimPressure> rim;

    /** By element. A pressure's stiffness is summed with that of the element that it lies on. */
    private final List<List<Pressure>> carried;

    FollowerStiffness(Structure structure, List<Pressure> pressures) {
        points = structure.nodes();
        elements = structure.elements();
        rim = RimPressure.of(pressures);
        carried = new ArrayList<>(Collections.nCopies(elements.size(), List.of()));
        Map<Integer, List<Integer>> elementsAt = new HashMap<>();
        pressures.forEach(pressure -> elementsAt.putIfAbsent(pressure.nodes()[0], new ArrayList<>()));
        for (int index = 0; index < elements.size() && !pressures.isEmpty(); index++) {
            for (int node : elements.get(index).nodes()) {
                List<Integer> around = elementsAt.get(node);
                if (around != null) {
                    around.add(index);
                }
            }
        }
        for (Pressure pressure : pressures) {
            int carrier = elementsAt.getOrDefault(pressure.nodes()[0], List.of()).stream()
                    .filter(index -> pressure.liesOn(elements.get(index).nodes()))
                    .findFirst()
                    .orElseThrow();
            List<Pressure> all = new ArrayList<>(carried.get(carrier));
            all.add(pressure);
            carried.set(carrier, all);
        }
    }

    /** Adds the symmetric part on one element, times a factor, to that element's stiffness. */
    void addSymmetric(int element, Configuration configuration, double factor, double[] stiffness) {
        if (factor != 0) {
            for (Pressure pressure : carried.get(element)) {
                pressure.addStiffness(
                        points, configuration, factor, elements.get(element).nodes(), stiffness);
            }
        }
    }

    void addSkew(Configuration configuration, double factor, SkewStiffness skew) {
        if (factor != 0) {
            rim.forEach(edge -> edge.addStiffness(points, configuration, factor, skew));
        }
    }
}
