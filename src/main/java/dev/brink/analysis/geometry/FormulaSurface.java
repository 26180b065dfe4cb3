package dev.brink.analysis.geometry;

import dev.brink.mesh.patch.Surface;
import dev.brink.model.Dependence;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Patch;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A surface from three formulas of u and v. Two are equal where their formulas and all that these use are. */
final class FormulaSurface implements Surface {
    private final List<Object> definition;
    private final DoubleBinaryOperator x;
    private final DoubleBinaryOperator y;
    private final DoubleBinaryOperator z;

    FormulaSurface(String name, Patch.Parametric patch, Scope scope) {
        List<Expression> formulas = List.of(patch.x(), patch.y(), patch.z());
        List<Double> used = Dependence.of(scope.model(), formulas).stream()
                .map(parameter -> scope.number(new Expression(parameter)))
                .toList();
        definition = List.of(formulas, used, scope.units());
        x = finite("geometry." + name + ".x", patch.x(), scope);
        y = finite("geometry." + name + ".y", patch.y(), scope);
        z = finite("geometry." + name + ".z", patch.z(), scope);
    }

    @Override
    public Vec3 at(double u, double v) {
        return new Vec3(x.applyAsDouble(u, v), y.applyAsDouble(u, v), z.applyAsDouble(u, v));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormulaSurface surface && definition.equals(surface.definition);
    }

    @Override
    public int hashCode() {
        return definition.hashCode();
    }

    private static DoubleBinaryOperator finite(String path, Expression formula, Scope scope) {
        DoubleBinaryOperator function = scope.functionOfUv(formula);
        return (u, v) -> {
            double value = function.applyAsDouble(u, v);
            if (!Double.isFinite(value)) {
                throw new InvalidModelException(
                        path,
                        "'" + formula.text() + "' has no finite value at u = " + Numbers.format(u) + ", v = "
                                + Numbers.format(v));
            }
            return value;
        };
    }
}
