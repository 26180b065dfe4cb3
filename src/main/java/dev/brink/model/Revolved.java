package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;

/** A patch that is a line or an arc swept about an axis. */
public interface Revolved extends Checked {
    Triple origin();

    Triple axis();

    Triple zero();

    Expression from();

    Expression to();

    @Override
    default void check(Scope scope, Findings findings) {
        double sine = scope.direction(axis()).cross(scope.direction(zero())).norm();
        findings.require(sine > 1e-6, "zero", "must not lie along the axis");
        double sweep = scope.number(to()) - scope.number(from());
        findings.require(sweep > 0 && sweep <= 360 + 1e-9, "to", "must be above 'from', by at most 360°");
    }
}
