package dev.brink.ground.problem;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lists each edge of a mesh once, and finds what a problem puts beyond those of the outline. */
public final class Edges {
    private final Mesh mesh;
    private final Map<Long, Edge> inner = new LinkedHashMap<>();
    private final Map<Long, Edge> outline = new LinkedHashMap<>();

    /** The second face of each wall inside the ground. The first counts as outline. */
    private final List<Edge> backs = new ArrayList<>();

    private Edges(Mesh mesh) {
        this.mesh = mesh;
    }

    public static List<Edge> of(GroundProblem problem) {
        Edges edges = new Edges(problem.mesh());
        edges.pairSides();
        if (problem.idealisation().isRound()) {
            edges.holdAxis();
        }
        for (Support support : problem.supports()) {
            edges.touch(new Edge.Rigid(support.line(), support.roughness(), Edge.Rigid.SUPPORT));
        }
        for (int body = 0; body < problem.bodies().size(); body++) {
            for (Contact contact : problem.bodies().get(body).contacts()) {
                edges.touch(new Edge.Rigid(contact.line(), contact.roughness(), body));
            }
        }
        problem.loads(Load.Surface.class).forEach(edges::load);
        return Stream.of(edges.inner.values(), edges.outline.values(), edges.backs)
                .flatMap(Collection::stream)
                .toList();
    }

    private void pairSides() {

        Edge.Open free = new Edge.Open(List.of());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < 3; side++) {
                int from = mesh.corner(cell, side);
                int to = mesh.corner(cell, (side + 1) % 3);
                long key = Mesh.edgeKey(from, to);
                Edge first = outline.remove(key);
                if (first == null && !inner.containsKey(key)) {
                    outline.put(key, new Edge(cell, side, mesh.node(from), mesh.node(to), free));
                } else if (first != null && mesh.corner(first.cell(), first.side()) == to) {
                    inner.put(key, with(first, new Edge.Neighbour(cell, side)));
                } else {
                    throw new IllPosedException("elements overlap at " + Numbers.format(mesh.node(from)));
                }
            }
        }
    }

    /** Nothing crosses the axis of round ground, and nothing drags along it. */
    private void holdAxis() {
        Edge.Rigid axis = new Edge.Rigid("the axis", 0, Edge.Rigid.SUPPORT);
        outline.replaceAll((key, edge) -> edge.from().x() == 0 && edge.to().x() == 0 ? with(edge, axis) : edge);
    }

    private void touch(Edge.Rigid rigid) {
        for (long key : keys(mesh, rigid.line())) {
            Edge edge = inner.remove(key);
            if (edge != null) {
                backs.add(with(edge.reversed(), rigid));
            } else {
                edge = Objects.requireNonNull(outline.get(key));
            }
            if (edge.beyond() instanceof Edge.Rigid other && !isSameHold(other, rigid)) {
                throw clash(other.line(), rigid.line(), edge);
            }
            outline.put(key, with(edge, rigid));
        }
    }

    private static boolean isSameHold(Edge.Rigid one, Edge.Rigid other) {
        return one.body() == other.body() && one.roughness() == other.roughness();
    }

    private void load(Load.Surface load) {
        for (long key : keys(mesh, load.line())) {
            Edge edge = outline.get(key);
            if (edge == null) {
                Edge inside = Objects.requireNonNull(inner.get(key));
                throw new IllPosedException("\"" + load.line() + "\" leaves the outline of the ground at "
                        + Numbers.format(Vec3.mean(inside.from(), inside.to())) + "; only the outline can be loaded");
            }
            if (edge.beyond() instanceof Edge.Rigid rigid) {
                throw clash(rigid.line(), load.line(), edge);
            }
            List<Load.Surface> loads = new ArrayList<>(((Edge.Open) edge.beyond()).loads());
            loads.add(load);
            outline.put(key, with(edge, new Edge.Open(loads)));
        }
    }

    static Set<Long> keys(Mesh mesh, String line) {
        Group group = mesh.groups().get(line);
        if (group == null || group.edges().length == 0) {
            throw new IllPosedException("the mesh has no line named \"" + line + "\"");
        }
        return keys(group);
    }

    static Set<Long> keys(Group line) {
        Set<Long> keys = new HashSet<>();
        for (int i = 0; i < line.edges().length; i += 2) {
            keys.add(Mesh.edgeKey(line.edges()[i], line.edges()[i + 1]));
        }
        return keys;
    }

    private static IllPosedException clash(String held, String other, Edge edge) {
        return new IllPosedException("\"" + held + "\" is already held at "
                + Numbers.format(Vec3.mean(edge.from(), edge.to())) + ", so \"" + other
                + "\" cannot be held or loaded there");
    }

    private static Edge with(Edge edge, Edge.Beyond beyond) {
        return new Edge(edge.cell(), edge.side(), edge.from(), edge.to(), beyond);
    }
}
