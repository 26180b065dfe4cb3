package dev.brink.edit;

import dev.brink.model.Analysis;
import dev.brink.model.Body;
import dev.brink.model.Model;
import dev.brink.model.shape.Expression;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Keeps lists that have a value for each name of another list in step with it. */
public final class ParallelLists {
    private ParallelLists() {}

    /** For lists of names that have only lost some. */
    static Model follow(Model before, Model after) {
        return follow(before, after, List::of);
    }

    /** Gives each name's value to its heirs: a body's roughness by place, and a path's partial factor by load. */
    public static Model follow(Model before, Model after, Function<String, List<String>> heirs) {
        Model model = after;
        for (String item : Items.in(after, "bodies")) {
            if (Items.get(before, item) instanceof Body old && old.roughness().size() > 1) {
                List<String> places = ((Body) Items.get(after, item)).at();
                model = Items.set(model, item, "roughness", handedOn(old.at(), old.roughness(), places, heirs));
            }
        }
        for (String item : Items.in(after, "analyses")) {
            if (Items.get(before, item) instanceof Analysis.Path old
                    && old.combination() != null
                    && old.loads() != null) {
                List<String> loads = Objects.requireNonNull(((Analysis) Items.get(after, item)).loads());
                model = Items.set(
                        model, item, "combination", handedOn(old.loads(), old.combination(), loads, List::of));
            }
        }
        return model;
    }

    private static List<Expression> handedOn(
            List<String> names, List<Expression> values, List<String> kept, Function<String, List<String>> heirs) {
        if (names.size() != values.size()) {
            return values;
        }
        return kept.stream()
                .flatMap(heir -> IntStream.range(0, names.size())
                        .filter(k -> heirs.apply(names.get(k)).contains(heir))
                        .limit(1)
                        .mapToObj(values::get))
                .toList();
    }
}
