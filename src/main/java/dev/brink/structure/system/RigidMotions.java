package dev.brink.structure.system;

import dev.brink.numeric.Box;
import dev.brink.numeric.DisjointSets;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Finds the rigid motions that the restraints allow, from geometry alone. A pivot cannot tell them from the bending of
 * a very thin shell.
 *
 * <p>A motion is six numbers: the translation of a piece's centre, and its spin times its size.
 */
public final class RigidMotions {
    /** Restraints with less leverage than this, against the piece's size, hold nothing. */
    private static final double NO_LEVERAGE = 1e-7;

    private final Box box;
    /** Each row is zero for the motions that are still in question. */
    private final List<double[]> conditions = new ArrayList<>();

    private RigidMotions(Box box, List<Vec3> nodes, List<Restraint> restraints) {
        this.box = box;
        for (Restraint held : restraints) {
            Vec3 arm = nodes.get(held.node()).minus(box.centre()).times(1 / box.diagonal());
            conditions.add(
                    held.rotational()
                            ? row(Vec3.ZERO, held.direction())
                            : row(held.direction(), arm.cross(held.direction())));
        }
    }

    /** The first piece that is not held, with all that it is free to do. */
    public static Optional<Mechanism> find(Structure structure) {
        List<Vec3> nodes = structure.nodes();
        DisjointSets pieces = new DisjointSets(nodes.size());
        for (Element element : structure.elements()) {
            Arrays.stream(element.nodes()).forEach(node -> pieces.join(node, element.nodes()[0]));
        }
        for (RigidTie tie : structure.ties()) {
            Arrays.stream(tie.followers()).forEach(node -> pieces.join(node, tie.leader()));
        }
        Stream<Restraint> springs = structure.elements().stream()
                .flatMap(element -> element instanceof Spring spring ? spring.holds() : Stream.empty());
        Map<Integer, List<Restraint>> restraints = Stream.concat(structure.restraints().stream(), springs)
                .collect(Collectors.groupingBy(held -> pieces.first(held.node())));
        Map<Integer, List<Vec3>> points = new TreeMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            points.computeIfAbsent(pieces.first(node), ignored -> new ArrayList<>())
                    .add(nodes.get(node));
        }
        // Tension can hold fabric against turning, as it does a hammock. Only the pivots can tell.
        Set<Integer> hanging = structure.elements().stream()
                .filter(Element::isTensile)
                .map(element -> pieces.first(element.nodes()[0]))
                .collect(Collectors.toSet());
        for (Map.Entry<Integer, List<Vec3>> piece : points.entrySet()) {
            List<String> free = new RigidMotions(
                            Box.around(piece.getValue()), nodes, restraints.getOrDefault(piece.getKey(), List.of()))
                    .describe(!hanging.contains(piece.getKey()));
            if (!free.isEmpty()) {
                return Optional.of(new Mechanism(
                        piece.getKey(), true, free.size() == 6 ? "move in every way" : String.join(", and to ", free)));
            }
        }
        return Optional.empty();
    }

    /** Takes the free motions away one by one, the simplest first. */
    private List<String> describe(boolean withTurns) {
        List<String> words = new ArrayList<>();
        if (allowedWithout().isEmpty()) {
            return words;
        }
        int[][] kinds = {{1, 2, 3, 4, 5}, {0, 2, 3, 4, 5}, {0, 1, 3, 4, 5}, {3, 4, 5}, {4, 5}, {3, 5}, {3, 4}, {}};
        for (int[] without : Arrays.copyOf(kinds, withTurns ? kinds.length : 4)) {
            for (Optional<double[]> free = allowedWithout(without); free.isPresent(); free = allowedWithout(without)) {
                Vec3 slide = Vec3.at(free.get(), 0);
                Vec3 spin = Vec3.at(free.get(), 3);
                boolean turns = spin.norm() > 10 * NO_LEVERAGE;
                words.add(turns ? turning(slide, spin) : "slide along " + Mechanism.name(slide));
                conditions.add(turns ? row(Vec3.ZERO, spin.unit()) : row(slide.unit(), Vec3.ZERO));
            }
        }
        return words;
    }

    private String turning(Vec3 slide, Vec3 spin) {
        Vec3 onAxis = box.centre().plus(spin.cross(slide).times(box.diagonal() / spin.dot(spin)));
        Vec3 shown = onAxis.norm() < 1e-9 * box.diagonal() ? Vec3.ZERO : onAxis;
        return "turn about " + Mechanism.name(spin) + " through " + Numbers.format(shown);
    }

    /** A motion that meets the conditions and has none of some components. */
    private Optional<double[]> allowedWithout(int... components) {
        DMatrixRMaj matrix = new DMatrixRMaj(conditions.size() + 6, 6);
        for (int row = 0; row < conditions.size(); row++) {
            System.arraycopy(conditions.get(row), 0, matrix.data, 6 * row, 6);
        }
        Arrays.stream(components).forEach(component -> matrix.set(conditions.size() + component, component, 1));
        var svd = DecompositionFactory_DDRM.svd(matrix.numRows, 6, false, true, true);
        svd.decompose(matrix);
        DMatrixRMaj motions = svd.getV(null, true);
        return IntStream.range(0, 6)
                .filter(i -> svd.getSingularValues()[i] < NO_LEVERAGE)
                .mapToObj(i -> Arrays.copyOfRange(motions.data, 6 * i, 6 * i + 6))
                .findFirst();
    }

    private static double[] row(Vec3 slide, Vec3 spin) {
        return new double[] {slide.x(), slide.y(), slide.z(), spin.x(), spin.y(), spin.z()};
    }
}
