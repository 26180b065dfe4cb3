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
        Model model = scope.model();
        List<String> names = new ArrayList<>();
        for (String next = name;
                next != null;
                next = model.analyses().get(next) instanceof Staged staged ? staged.after() : null) {
            names.add(0, next);
        }
        List<Stage> chain = new ArrayList<>();
        for (String next : names) {
            Analysis analysis = Objects.requireNonNull(model.analyses().get(next));
            Set<String> shaping =
                    !chain.isEmpty() && chain.get(0).analysis instanceof Analysis.Form ? chain.get(0).varied : Set.of();
            chain.add(new Stage(next, analysis, variedBy(analysis, model, shaping)));
        }
        requireCommonStarts(chain, scope);
        return chain;
    }

    /** The partial factor on one of the things that it varies. */
    double partialFactor(String item, Scope scope) {
        if (analysis instanceof Analysis.Path path
                && path.combination() != null
                && path.loads() != null
                && item.startsWith("loads.")) {
            return scope.number(path.combination().get(path.loads().indexOf(item.substring("loads.".length()))));
        }
        return 1;
    }

    /** What has shaped a form is held, unless it is asked for by name. */
    private static Set<String> variedBy(Analysis analysis, Model model, Set<String> shaping) {
        List<String> loads = analysis.loads();
        List<String> moves = analysis instanceof Staged staged ? staged.moves() : null;
        Set<String> varied = new LinkedHashSet<>();
        for (String name : model.loads().keySet()) {
            if (loads == null ? !shaping.contains("loads." + name) : loads.contains(name)) {
                varied.add("loads." + name);
            }
        }
        model.supports().forEach((name, support) -> {
            if (support instanceof Support.Prescribed
                    && (moves == null ? !shaping.contains("supports." + name) : moves.contains(name))) {
                varied.add("supports." + name);
            }
        });
        return varied;
    }

    /** All that a stage varies shares one factor, so the same stage must have left it all there. */
    private static void requireCommonStarts(List<Stage> chain, Scope scope) {
        Map<String, Stage> leftBy = new HashMap<>();
        for (Stage stage : chain) {
            Map<String, String> examples = new LinkedHashMap<>();
            for (String item : stage.varied) {
                Stage before = leftBy.get(item);
                examples.putIfAbsent(before == null ? "" : before.name, item);
                if (before != null && before.partialFactor(item, scope) != stage.partialFactor(item, scope)) {
                    throw new InvalidModelException(
                            "analyses." + stage.name + ".combination",
                            "must give " + item + " the factor that '" + before.name + "' gives it");
                }
            }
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
            stage.varied.forEach(unloads ? leftBy::remove : item -> leftBy.put(item, stage));
        }
    }
}
