package dev.brink.analysis.shell;

import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.Staged;
import dev.brink.model.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One analysis in a chain of them, with what it varies.
 *
 * @param varied the paths of the loads and the prescribed supports that follow its load factor
 */
record Stage(String name, Analysis analysis, Set<String> varied) {

    /** The named analysis, after those that it builds on. */
    static List<Stage> chain(Scope scope, String name) {
        List<Stage> chain = new ArrayList<>();
        for (String next = name; next != null; ) {
            Analysis analysis = Objects.requireNonNull(scope.model().analyses().get(next));
            chain.add(0, new Stage(next, analysis, variedBy(analysis, scope.model())));
            next = analysis instanceof Staged staged ? staged.after() : null;
        }
        requireCommonStarts(chain, scope);
        return chain;
    }

    private static Set<String> variedBy(Analysis analysis, Model model) {
        List<String> moves = analysis instanceof Staged staged ? staged.moves() : null;
        Set<String> varied = new LinkedHashSet<>();
        Objects.requireNonNullElse(analysis.loads(), model.loads().keySet())
                .forEach(load -> varied.add("loads." + load));
        model.supports().forEach((name, support) -> {
            if (support instanceof Support.Prescribed && (moves == null || moves.contains(name))) {
                varied.add("supports." + name);
            }
        });
        return varied;
    }

    /** All that a stage varies shares one factor, so the same stage must have left it all there. */
    private static void requireCommonStarts(List<Stage> chain, Scope scope) {
        Map<String, String> leftBy = new HashMap<>();
        for (Stage stage : chain) {
            Map<String, String> examples = new LinkedHashMap<>();
            stage.varied.forEach(item -> examples.putIfAbsent(leftBy.getOrDefault(item, ""), item));
            if (examples.size() > 1) {
                throw new InvalidModelException(
                        "analyses." + stage.name,
                        String.join(" and ", examples.values())
                                + " stand at different factors when it starts; list what it varies under 'loads' and 'moves'");
            }
            boolean unloads = stage.analysis instanceof Analysis.Path path
                    && path.target() == null
                    && path.factor() != null
                    && scope.number(path.factor()) == 0;
            stage.varied.forEach(item -> leftBy.put(item, unloads ? "" : stage.name));
        }
    }
}
