package dev.brink.structure.shell;

import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Response;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A wall that never yields. */
final class ElasticCore implements Core {

    private final Supplier<FlatShell> flat;

    private final double[] stiffness;

    ElasticCore(double[] stiffness, Supplier<FlatShell> flat) {
        this.flat = flat;
        this.stiffness = stiffness;
    }

    @Override
    public double[] force(double[] deformation) {
        return Vectors.symmetricTimes(stiffness, deformation);
    }

    @Override
    public Response respond(double[] deformation) {
        return new Response(force(deformation), stiffness);
    }

    @Override
    public Core committed(double[] deformation) {
        return this;
    }

    @Override
    public double[][] cornerResultants(double[] deformation) {
        return flat.get().cornerResultants(deformation);
    }

    @Override
    public Fibre[] cornerFibres(double[] deformation, double height) {
        FlatShell shell = flat.get();
        return Stream.of(shell.cornerResultants(deformation))
                .map(values ->
                        new Fibre(Resultants.of(values).stress(shell.section().thickness(), height), 0))
                .toArray(Fibre[]::new);
    }
}
