package dev.brink.structure.shell;

import static dev.brink.structure.shell.ShellSection.BENDING;
import static dev.brink.structure.shell.ShellSection.MEMBRANE;
import static dev.brink.structure.shell.ShellSection.STRAINS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Response;
import dev.brink.structure.material.VonMises.Memory;
import dev.brink.structure.material.VonMises.Update;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A wall that yields layer by layer: the elastic one, less what plasticity takes from its membrane forces and moments.
 * Transverse shear and drilling stay elastic.
 */
final class PlasticCore implements Core {
    /** The part of its elastic stiffness that a layer keeps in the tangent alone, so that a hinge has a pivot. */
    private static final double KEPT = 1e-7;

    private final FlatShell flat;
    private final Layers layers;
    private final double[] elastic;
    private final Mat3 elasticity;
    /** By point, then by layer. */
    private final Memory[][] memory;

    PlasticCore(FlatShell flat, Layers layers) {
        this(flat, layers, flat.stiffness(), virgin(flat.points().size(), layers.count()));
    }

    private PlasticCore(FlatShell flat, Layers layers, double[] elastic, Memory[][] memory) {
        this.flat = flat;
        this.layers = layers;
        this.elastic = elastic;
        this.memory = memory;
        elasticity = layers.material().update(Vec3.ZERO, Memory.VIRGIN).tangent();
    }

    private static Memory[][] virgin(int points, int layers) {
        Memory[] wall = Collections.nCopies(layers, Memory.VIRGIN).toArray(Memory[]::new);
        return Collections.nCopies(points, wall).toArray(Memory[][]::new);
    }

    @Override
    public double[] force(double[] deformation) {
        return integrate(deformation, false).force();
    }

    @Override
    public Response respond(double[] deformation) {
        return integrate(deformation, true);
    }

    private Response integrate(double[] deformation, boolean withTangent) {
        double[] force = Vectors.symmetricTimes(elastic, deformation);
        double[] stiffness = withTangent ? elastic.clone() : elastic;
        for (int index = 0; index < memory.length; index++) {
            StrainPoint point = flat.points().get(index);
            double[] strains = point.strains(deformation);
            if (!isUntouched(index, strains)) {
                Loss loss = lossAt(index, strains);
                point.addForce(loss.resultants, force);
                if (withTangent) {
                    point.addStiffness(loss.rigidity, stiffness);
                }
            }
        }
        return new Response(force, stiffness);
    }

    /** What plasticity adds to a point's elastic resultants and rigidity. */
    private record Loss(double[] resultants, double[][] rigidity) {}

    private Loss lossAt(int point, double[] strains) {
        Loss loss = new Loss(new double[STRAINS], new double[STRAINS][STRAINS]);
        for (int layer = 0; layer < layers.count(); layer++) {
            Update update = update(point, layer, strains);
            double depth = flat.section().thickness() * layers.share(layer);
            double z = heightOf(layer);
            Vec3 stress = elasticity.times(update.memory().plasticStrain()).times(-depth);
            stress.addTo(loss.resultants, MEMBRANE);
            stress.times(z).addTo(loss.resultants, BENDING);
            for (int i = 0; i < 3; i++) {
                Vec3 row = update.tangent().row(i).minus(elasticity.row(i)).times(depth * (1 - KEPT));
                row.addTo(loss.rigidity[MEMBRANE + i], MEMBRANE);
                row.times(z).addTo(loss.rigidity[MEMBRANE + i], BENDING);
                row.times(z).addTo(loss.rigidity[BENDING + i], MEMBRANE);
                row.times(z * z).addTo(loss.rigidity[BENDING + i], BENDING);
            }
        }
        return loss;
    }

    /** A wall that has never yielded does so first at a face, because the yield surface is convex. */
    private boolean isUntouched(int point, double[] strains) {
        for (Memory old : memory[point]) {
            if (old.equivalent() > 0) {
                return false;
            }
        }
        return layers.material().staysElastic(strainOf(0, strains), Memory.VIRGIN)
                && layers.material().staysElastic(strainOf(layers.count() - 1, strains), Memory.VIRGIN);
    }

    @Override
    public Core committed(double[] deformation) {
        Memory[][] next = memory.clone();
        for (int index = 0; index < memory.length; index++) {
            int point = index;
            double[] strains = flat.points().get(point).strains(deformation);
            if (!isUntouched(point, strains)) {
                next[point] = new Memory[layers.count()];
                Arrays.setAll(
                        next[point], layer -> update(point, layer, strains).memory());
            }
        }
        return new PlasticCore(flat, layers, elastic, next);
    }

    /** Those of the point nearest to each corner: extrapolated, they could lie outside the yield surface. */
    @Override
    public double[][] cornerResultants(double[] deformation) {
        double[][] corners = new double[memory.length][];
        for (int point = 0; point < corners.length; point++) {
            double[] strains = flat.points().get(point).strains(deformation);
            corners[point] = Vectors.plus(flat.resultants(strains), 1, lossAt(point, strains).resultants);
        }
        return corners;
    }

    @Override
    public Fibre[] cornerFibres(double[] deformation, double height) {
        Fibre[] fibres = new Fibre[memory.length];
        for (int point = 0; point < fibres.length; point++) {
            Update update = update(
                    point, layers.nearest(height), flat.points().get(point).strains(deformation));
            fibres[point] = new Fibre(
                    new PlaneTensor(
                            update.stress().x(),
                            update.stress().y(),
                            update.stress().z()),
                    update.memory().equivalent());
        }
        return fibres;
    }

    /** The part of the thickness that has yielded, at each point. */
    double[] yieldedShares() {
        return Stream.of(memory)
                .mapToDouble(wall -> IntStream.range(0, wall.length)
                        .filter(layer -> wall[layer].equivalent() > 0)
                        .mapToDouble(layers::share)
                        .sum())
                .toArray();
    }

    double greatestStrain() {
        return Stream.of(memory)
                .flatMap(Stream::of)
                .mapToDouble(Memory::equivalent)
                .max()
                .orElse(0);
    }

    private Update update(int point, int layer, double[] strains) {
        return layers.material().update(strainOf(layer, strains), memory[point][layer]);
    }

    private Vec3 strainOf(int layer, double[] strains) {
        return Vec3.at(strains, MEMBRANE).plus(Vec3.at(strains, BENDING).times(heightOf(layer)));
    }

    private double heightOf(int layer) {
        return layers.height(layer) * flat.section().thickness() / 2;
    }
}
