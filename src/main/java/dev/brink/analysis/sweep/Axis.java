package dev.brink.analysis.sweep;

import dev.brink.analysis.trial.Trials;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.shape.RecordShape;
import dev.brink.result.Quantity;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The values that a sweep gives one parameter. A history holds only numbers, so there a choice among words stands as
 * its place in the list, from 1.
 *
 * @param words none where the parameter is a number
 */
record Axis(Quantity quantity, List<Double> values, List<String> words) {
    static Axis of(Model model, String name, List<Double> values) {
        Parameter parameter = Objects.requireNonNull(model.parameters().get(name));
        List<String> words = parameter.choices();
        String label = words.isEmpty()
                ? name
                : IntStream.range(0, words.size())
                        .mapToObj(i -> (i + 1) + " " + words.get(i))
                        .collect(Collectors.joining(", ", name + ": ", ""));
        return new Axis(new Quantity(name, label, parameter.unit()), values, words);
    }

    String name() {
        return quantity.key();
    }

    boolean isChoice() {
        return !words.isEmpty();
    }

    String label(double value) {
        return name() + " = " + (isChoice() ? word(value) : quantity.format(value));
    }

    Model set(Model model, double value) {
        return Trials.withParameter(
                model,
                name(),
                parameter -> isChoice()
                        ? RecordShape.with(Parameter.class, parameter, "value", word(value))
                        : parameter.at(value));
    }

    private String word(double place) {
        return words.get((int) place - 1);
    }
}
