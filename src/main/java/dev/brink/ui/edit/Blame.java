package dev.brink.ui.edit;

import dev.brink.io.Properties;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.ui.state.ItemPaths;
import java.util.List;
import java.util.regex.Pattern;

/** Which problems to show at which field. */
final class Blame {
    private Blame() {}

    static String onField(List<Problem> problems, String path) {
        return problems.stream()
                .filter(problem -> ItemPaths.within(problem.path(), path))
                .map(Problem::message)
                .findFirst()
                .orElse("");
    }

    /** The parameter's own problem, or else that of a value that uses it. */
    static String onParameter(List<Problem> problems, Model model, String name) {
        String own = onField(problems, ItemPaths.PARAMETERS + "." + name);
        if (!own.isEmpty()) {
            return own;
        }
        Pattern use = Pattern.compile("(?<![\\p{L}0-9_.])" + Pattern.quote(name) + "(?![\\p{L}0-9_.])");
        return problems.stream()
                .filter(problem -> Properties.of(model, ItemPaths.owner(problem.path())).stream()
                        .anyMatch(field -> field.path().equals(problem.path())
                                && use.matcher(field.text()).find()))
                .map(Problem::text)
                .findFirst()
                .orElse("");
    }
}
