package dev.brink.model;

import dev.brink.model.shape.Expression;
import java.util.List;

/** Pearson's coefficient between two random parameters. A file has it as {@code [first, second, coefficient]}. */
public record Correlation(String first, String second, Expression coefficient) {
    public static List<Correlation> of(Model model) {
        return model.correlations().stream()
                .map(row -> new Correlation(row.x().text(), row.y().text(), row.z()))
                .toList();
    }
}
