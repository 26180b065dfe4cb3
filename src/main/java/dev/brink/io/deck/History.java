package dev.brink.io.deck;

import dev.brink.io.ModelDraft;
import dev.brink.io.foreign.Intake;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A deck's steps as analyses. A step states the loads that stand at its end, while a stage adds to what is there, so a
 * nonlinear step after another gets the difference as its loads.
 */
final class History {
    private static final int MOST_MONITORED_NODES = 4;

    private final Assembly assembly;
    private final Places places;
    private final Sections sections;
    private final Amplitudes amplitudes;
    private final Intake intake;
    private final Map<String, Consumer<ModelDraft.Item>> analyses = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<Integer> monitored = new HashSet<>();

    /** The latest general step, its analysis, and what it has left. */
    private @Nullable Step latest;

    private String latestName = "";
    private LoadState standing = new LoadState();

    History(Assembly assembly, Places places, Sections sections, Amplitudes amplitudes, Intake intake) {
        this.assembly = assembly;
        this.places = places;
        this.sections = sections;
        this.amplitudes = amplitudes;
        this.intake = intake;
    }

    /** The last step is listed first, so that it is the one that runs, after those that it builds on. */
    void add(List<Step> steps, Boundaries boundaries) {
        for (Step step : steps) {
            add(step, boundaries);
        }
        boundaries.finish();
        List<String> names = new ArrayList<>(analyses.keySet());
        if (names.size() > 1) {
            intake.warn("The deck's steps are the analyses " + String.join(", ", names) + ". The last is the default.");
        }
        Collections.rotate(names, 1);
        names.forEach(name -> Objects.requireNonNull(analyses.get(name))
                .accept(intake.model().add("analyses", name, lines.getOrDefault(name, 0))));
    }

    /** A *NODE PRINT of the displacement of one node becomes three monitors. */
    void watch(Card print) {
        if (print.has("NSET")
                && print.rows().stream().flatMap(row -> row.fields().stream()).anyMatch("U"::equalsIgnoreCase)) {
            Sets.Chosen set = assembly.nodes.find("", print.name("NSET"), print.head());
            int[] nodes = set.indices();
            if (nodes.length == 1
                    && sections.has(6 * nodes[0])
                    && monitored.size() < MOST_MONITORED_NODES
                    && monitored.add(nodes[0])) {
                IntStream.range(0, 3)
                        .forEach(axis -> addMonitor(set.name() + "_u" + (axis + 1), nodes[0], axis, print.head()));
                return;
            }
        }
        intake.ignore(print.title());
    }

    private void add(Step step, Boundaries boundaries) {
        requireFollowable(step);
        boolean builds = latest != null && latest.nonlinear && (step.nonlinear || step.card.has("PERTURBATION"));
        LoadState none = new LoadState();
        LoadState state = new LoadState(
                step.isPerturbation() ? none : standing,
                step,
                new LoadCards(assembly, places, sections, amplitudes),
                intake);
        List<String> loads = new LoadItems(assembly, places, sections, intake)
                .add(state.beyond(builds && step.nonlinear ? standing : none), step);
        List<String> moves = boundaries.follow(step, amplitudes, !builds);
        if (builds && step.nonlinear && loads.isEmpty() && moves.isEmpty()) {
            intake.ignore("the step on line " + step.card.line() + ", which changes nothing");
            return;
        }
        String name = places.name(
                "analyses",
                step.card.has("NAME") ? step.card.name("NAME") : "step" + (analyses.size() + 1),
                step.card.head());
        String after = builds ? latestName : "";
        lines.put(name, step.card.line());
        analyses.put(name, item -> {
            item.with("type", step.isBuckling() ? "buckling" : step.nonlinear ? "path" : "static")
                    .with("loads", loads);
            if (step.isBuckling() || step.nonlinear) {
                addStaging(item, step, after, moves);
            }
        });
        if (!step.isPerturbation()) {
            latest = step;
            latestName = name;
            standing = state;
        }
    }

    private void requireFollowable(Step step) {
        for (Sections.Body body : sections.bodies()) {
            if (body.family() == ElementType.Family.MEMBRANE && !step.nonlinear) {
                throw step.card.fault("with membranes is supported only as a static step with NLGEOM");
            }
            if (body.substance().yields() && !step.nonlinear && !step.isPerturbation()) {
                throw step.card.fault("with *PLASTIC is supported only with NLGEOM");
            }
        }
        if (latest == null) {
            return;
        }
        if (latest.isRiks()) {
            throw step.card.fault("after a RIKS step is not supported");
        }
        if (step.isPerturbation() && !step.isBuckling() && latest.nonlinear) {
            throw step.card.fault("with PERTURBATION after a step with NLGEOM is supported only for *BUCKLE");
        }
        if (step.isBuckling() && step.card.has("PERTURBATION") && !latest.nonlinear) {
            throw step.card.fault("that buckles from a loaded state is supported only if the step before has NLGEOM");
        }
        if (step.isBuckling() && !step.card.has("PERTURBATION")) {
            intake.warn(
                    "A *BUCKLE step without PERTURBATION starts unloaded, as in CalculiX. Abaqus would keep the earlier loads.");
        }
    }

    private void addStaging(ModelDraft.Item item, Step step, String after, List<String> moves) {
        item.with("moves", moves);
        if (!after.isEmpty()) {
            item.with("after", after);
        }
        Row.Values data = step.data();
        if (step.isBuckling()) {
            item.with("modes", data.integer(0));
        } else if (step.isRiks()) {
            addRiks(item, step, data);
        } else {
            // Brink divides a step that is too long, so only the longest increment matters.
            double longest = data.real(step.procedure.has("DIRECT") ? 0 : 3, 0);
            int fewest =
                    sections.bodies().stream().anyMatch(body -> body.substance().yields()) ? 20 : 5;
            double asked = longest > 0 ? Math.ceil(step.period() / longest - 1e-9) : 1;
            item.with("control", "load").with("steps", (int) Math.max(fewest, Math.min(asked, 1000)));
        }
    }

    /** Its data are four arc lengths, the greatest load factor, and a node, freedom and displacement at which to stop. */
    private void addRiks(ModelDraft.Item item, Step step, Row.Values data) {
        if (data.real(0, 0) > 0 && data.real(0) < step.period()) {
            item.with("first_step", data.real(0) / step.period());
        }
        if (data.real(4, 0) != 0) {
            item.with("factor", data.real(4));
        }
        if (data.has(7)) {
            int freedom = data.integer(6);
            if (freedom < 1 || freedom > 3) {
                throw data.row().fault("a RIKS step can end only at a displacement, of freedom 1, 2 or 3");
            }
            int node = assembly.nodes.findOne("", data.word(5), data.row());
            item.with("monitor", addMonitor("u" + freedom, node, freedom - 1, data.row()))
                    .with("target", data.real(7));
        } else if (data.real(4, 0) == 0) {
            item.with("max_steps", step.card.has("INC") ? step.card.name("INC") : "100");
            intake.warn(
                    "The RIKS step has no end but its number of increments, so it also stops at a load factor of 1.");
        }
    }

    private String addMonitor(String wanted, int node, int axis, Row row) {
        String name = places.name("monitors", wanted, row);
        intake.model()
                .add("monitors", name, row.mainLine())
                .with("type", "displacement")
                .with("at", places.ofNodes(name, new int[] {node}))
                .with("direction", Vec3.axis(axis));
        return name;
    }
}
