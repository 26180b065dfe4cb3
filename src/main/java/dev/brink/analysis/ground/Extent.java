package dev.brink.analysis.ground;

import dev.brink.model.Bounding;
import dev.brink.model.Scope;
import dev.brink.model.Support;
import java.util.Optional;

/** The ground for which an answer holds. */
public enum Extent {
    /** It has no fixed support, so there is no other. */
    WHOLE(""),
    DRAWN(" This holds for the ground as drawn."),
    HALF_SPACE(" This holds for ground that goes on for ever beyond the fixed supports.");

    private final String remark;

    Extent(String remark) {
        this.remark = remark;
    }

    public static Extent of(Scope scope, Bounding analysis) {
        if (scope.model().supports().values().stream().noneMatch(Support.Fixed.class::isInstance)) {
            return WHOLE;
        }
        return scope.word(analysis.extent()).equals("half-space") ? HALF_SPACE : DRAWN;
    }

    String remark() {
        return remark;
    }

    /** What may keep the bounds from meeting, however fine the mesh. */
    Optional<String> whyApart() {
        return this == HALF_SPACE
                ? Optional.of("Beyond the outline the stresses spread no further. If the bounds have stopped closing, "
                        + "draw two or three times as much ground as the mechanism needs.")
                : Optional.empty();
    }

    /** What it means that the mechanism reaches a fixed support. */
    String reached(String path) {
        return "The mechanism reaches '" + path + "', where the model is cut off, "
                + (this == HALF_SPACE
                        ? "which keeps the bounds apart. Move that boundary away."
                        : "so larger ground may collapse sooner. Move that boundary away, or make it a rigid support if it is real.");
    }
}
