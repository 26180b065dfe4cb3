package dev.brink.model.shape;

import java.util.List;

/** A point or a vector whose components are expressions. */
public record Triple(Expression x, Expression y, Expression z) {
    public List<Expression> components() {
        return List.of(x, y, z);
    }
}
