package dev.brink.io.deck;

import dev.brink.io.ModelDraft;
import dev.brink.io.foreign.Intake;
import dev.brink.model.Support;
import dev.brink.numeric.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A deck's *BOUNDARY cards as supports. A model has the same supports throughout, and each can move in one stage. */
final class Boundaries {
    private static final Map<String, String> TYPES = Map.of(
            "ENCASTRE",
            "123456",
            "PINNED",
            "123",
            "XSYMM",
            "156",
            "YSYMM",
            "246",
            "ZSYMM",
            "345",
            "XASYMM",
            "234",
            "YASYMM",
            "135",
            "ZASYMM",
            "126");

    private final Assembly assembly;
    private final Places places;
    private final Sections sections;
    private final Intake intake;

    /** By {@link Places#freedom}: as the last general step has left them, and those that some step has moved. */
    private Map<Integer, Hold> standing = new LinkedHashMap<>();

    private final Map<Integer, Hold> moved = new HashMap<>();
    private final Map<Step, Set<Integer>> linear = new LinkedHashMap<>();
    private @Nullable Map<Integer, Hold> first;

    private record Hold(double value, String label, Row row) {}

    /** The values of the held freedoms of a node, by their names, and the set that it was held through. */
    private record Likeness(String label, Map<String, Double> values) {}

    /** Takes the cards that come before the first step. */
    Boundaries(List<Card> initial, Assembly assembly, Places places, Sections sections, Intake intake) {
        this.assembly = assembly;
        this.places = places;
        this.sections = sections;
        this.intake = intake;
        for (Card card : initial) {
            card.allow("OP=NEW", "OP=MOD");
            read(card, 1, standing);
        }
    }

    /** Takes the next step, and gives the names of the supports that it moves. */
    List<String> follow(Step step, Amplitudes amplitudes, boolean fromRest) {
        List<Card> cards =
                step.actions.stream().filter(card -> card.is("BOUNDARY")).toList();
        intake.spend(standing.size(), step.card.head()::fault);
        Map<Integer, Hold> now = new LinkedHashMap<>(
                cards.stream().anyMatch(card -> card.word("OP").equals("NEW")) ? Map.of() : standing);
        if (step.isPerturbation() && first != null) {
            now.replaceAll((freedom, hold) -> new Hold(0, hold.label, hold.row));
        }
        Map<Integer, Hold> inModes = new HashMap<>();
        for (Card card : cards) {
            card.allow("OP=NEW", "OP=MOD", "AMPLITUDE", "TYPE=DISPLACEMENT", "LOADCASE=1", "LOADCASE=2");
            read(card, amplitudes.factor(card, step), card.word("LOADCASE").equals("2") ? inModes : now);
        }
        if (!inModes.isEmpty() && !inModes.keySet().equals(now.keySet())) {
            throw step.card.fault(
                    "holds its modes otherwise than its loaded state (LOAD CASE=2), which is not supported");
        }
        if (first != null && !first.keySet().equals(now.keySet())) {
            throw step.card.fault("holds other freedoms than the step before, which is not supported");
        }
        first = first == null ? now : first;
        Map<Integer, Hold> moving = moving(now, step.isPerturbation() || fromRest, step);
        if (!step.nonlinear && !step.isBuckling()) {
            linear.put(
                    step,
                    now.keySet().stream()
                            .filter(freedom -> value(now, freedom) != 0)
                            .collect(Collectors.toSet()));
        }
        standing = step.isPerturbation() ? standing : now;
        moved.putAll(moving);
        return addSupports(moving);
    }

    /** Adds the supports that never move. */
    void finish() {
        linear.forEach((step, freedoms) -> {
            if (!freedoms.equals(moved.keySet())) {
                throw step.card.fault(
                        "is linear, and prescribes other displacements than another step, which is not supported");
            }
        });
        Map<Integer, Hold> rest = new LinkedHashMap<>(first == null ? standing : first);
        rest.keySet().removeAll(moved.keySet());
        addSupports(rest);
    }

    private Map<Integer, Hold> moving(Map<Integer, Hold> now, boolean fromRest, Step step) {
        Map<Integer, Hold> moving = new LinkedHashMap<>();
        boolean takesAll = !step.nonlinear && !step.isBuckling();
        now.forEach((freedom, hold) -> {
            double before = takesAll ? value(moved, freedom) : fromRest ? 0 : value(standing, freedom);
            if (hold.value != before && moved.containsKey(freedom)) {
                throw step.card.fault(
                        "prescribes a displacement that an earlier step has prescribed, which is not supported");
            }
            if (hold.value != before) {
                moving.put(freedom, hold);
            }
        });
        return moving;
    }

    private void read(Card card, double factor, Map<Integer, Hold> holds) {
        for (Row row : card.rows()) {
            Row.Values values = row.values(4);
            Sets.Chosen nodes = assembly.nodes.find("", values.word(0), row);
            Hold hold = new Hold(factor * values.real(3, 0) + 0.0, nodes.name(), row);
            for (int component : components(values)) {
                for (int node : nodes.indices()) {
                    int freedom = places.freedom(node, component);
                    if (sections.has(freedom)) {
                        holds.put(freedom, hold);
                    } else if (hold.value != 0) {
                        throw row.fault("no element follows this displacement of the node at "
                                + Numbers.format(assembly.mesh.node(node)));
                    }
                }
            }
        }
    }

    private static int[] components(Row.Values values) {
        String named = TYPES.get(Card.key(values.word(1)));
        if (named != null) {
            return named.chars().map(digit -> digit - '1').toArray();
        }
        int from = values.integer(1);
        int to = values.has(2) ? values.integer(2) : from;
        if (from < 1 || to < from || to > 6) {
            throw values.row().fault("only the freedoms from 1 to 6 can be held");
        }
        return IntStream.range(from - 1, to).toArray();
    }

    private List<String> addSupports(Map<Integer, Hold> holds) {
        Map<String, Row> rows = new HashMap<>();
        Map<String, Map<Integer, Map<String, Double>>> bySet = new LinkedHashMap<>();
        holds.keySet().stream().sorted().forEach(freedom -> {
            Hold hold = Objects.requireNonNull(holds.get(freedom));
            rows.putIfAbsent(hold.label, hold.row);
            bySet.computeIfAbsent(hold.label, label -> new LinkedHashMap<>())
                    .computeIfAbsent(freedom / 6, node -> new LinkedHashMap<>())
                    .put(Support.FREEDOMS.get(freedom % 6), freedom % 6 < 3 ? hold.value : Math.toDegrees(hold.value));
        });
        Map<Likeness, IntStream.Builder> alike = new LinkedHashMap<>();
        bySet.forEach((label, nodes) -> nodes.forEach(
                (node, values) -> alike.computeIfAbsent(new Likeness(label, values), key -> IntStream.builder())
                        .add(node)));
        List<String> names = new ArrayList<>();
        alike.forEach((likeness, nodes) -> names.add(
                addSupport(likeness, nodes.build().toArray(), Objects.requireNonNull(rows.get(likeness.label)))));
        return names;
    }

    private String addSupport(Likeness likeness, int[] nodes, Row row) {
        String name = places.name("supports", likeness.label.isEmpty() ? "held" : likeness.label, row);
        ModelDraft.Item item =
                intake.model().add("supports", name, row.mainLine()).with("at", places.ofNodes(name, nodes));
        if (likeness.values.values().stream().allMatch(value -> value == 0)) {
            item.with("type", "fixed").with("hold", List.copyOf(likeness.values.keySet()));
        } else {
            likeness.values.forEach(item.with("type", "prescribed")::with);
        }
        return name;
    }

    private static double value(Map<Integer, Hold> holds, int freedom) {
        Hold hold = holds.get(freedom);
        return hold == null ? 0 : hold.value;
    }
}
