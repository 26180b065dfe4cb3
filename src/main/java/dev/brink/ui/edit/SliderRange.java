package dev.brink.ui.edit;

import dev.brink.model.BadValueException;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A parameter's slider, in the parameter's own unit. It moves in round steps. */
record SliderRange(double min, double max, double value, BigDecimal step) {
    /** None for a choice, or where the range is missing or faulty. */
    static Optional<SliderRange> of(Model model, Parameter parameter) {
        Expression low = parameter.min();
        Expression high = parameter.max();
        if (low == null || high == null || parameter.isChoice()) {
            return Optional.empty();
        }
        try {
            Scope scope = new Scope(model);
            double min = scope.inOwnUnit(parameter, low.text());
            double max = scope.inOwnUnit(parameter, high.text());
            double value = scope.inOwnUnit(parameter, parameter.nominal());
            if (min >= max || !Double.isFinite(max - min)) {
                return Optional.empty();
            }
            // A whole number without a unit, in a range of several, is taken for a count.
            boolean count = parameter.unit().isEmpty()
                    && max - min >= 3
                    && DoubleStream.of(min, max, value).allMatch(number -> number == Math.rint(number));
            int exponent = (int) Math.floor(Math.log10((max - min) / 50));
            BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(count ? Math.max(0, exponent) : exponent);
            return Optional.of(new SliderRange(min, max, value, step));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    /** The round value nearest to a position of the thumb. */
    String text(double position) {
        double round = Math.rint(position / step.doubleValue()) * step.doubleValue();
        return Numbers.format(position <= min ? min : position >= max ? max : Math.min(max, Math.max(min, round)), 12);
    }
}
