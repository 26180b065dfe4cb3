package dev.brink.model.shape;

import java.util.List;

/** A point or a vector in the xy plane whose components are expressions. */
public record Pair(Expression x, Expression y) {
    public List<Expression> components() {
        return List.of(x, y);
    }
}
