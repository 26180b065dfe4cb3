package dev.brink.model;

import dev.brink.model.shape.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analysis of ground that closes two bounds in on its answer. */
public interface Bounding extends OfGround {
    String GAP = "The difference of the bounds, over their mean, at which to stop.";
    String ELEMENTS = "The most elements that refinement may make.";
    String CYCLES = "The most meshes to solve.";
    String METHOD = "How the bounds are found and the mesh is refined.";
    String FACTORS = "Partial factors on strengths and loads.";

    Expression gap();

    Expression maxElements();

    Expression maxCycles();

    Method method();

    Factors factors();

    @Nullable
    List<String> loads();
}
