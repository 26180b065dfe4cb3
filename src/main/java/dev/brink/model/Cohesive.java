package dev.brink.model;

import dev.brink.model.shape.Expression;
import org.jspecify.annotations.Nullable;

/** A soil with a straight envelope, whose cohesion may change with depth. */
public interface Cohesive {
    Expression c();

    Expression gain();

    @Nullable
    Expression datum();
}
