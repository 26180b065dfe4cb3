package dev.brink.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that every {@link Staged} analysis obeys. */
final class Staging {
    private Staging() {}

    static void check(Staged stage, Model model, Checked.Findings findings) {
        List<String> moves = stage.moves();
        findings.require(
                moves == null
                        || moves.stream().allMatch(name -> model.supports().get(name) instanceof Support.Prescribed),
                "moves",
                "only a prescribed support can move");
        Set<String> seen = new HashSet<>();
        String before = stage.after();
        while (before != null
                && model.analyses().containsKey(before)
                && !(model.analyses().get(before) instanceof Analysis.Form)) {
            if (!(model.analyses().get(before) instanceof Analysis.Path path)) {
                findings.require(false, "after", "'" + before + "' is not a path or a form analysis");
                return;
            }
            if (!seen.add(before)) {
                findings.require(false, "after", "'" + before + "' would come after itself");
                return;
            }
            before = path.after();
        }
    }
}
