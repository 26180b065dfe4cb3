package dev.brink.ground.problem;

import dev.brink.ground.strength.Criterion;
import dev.brink.numeric.Box;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Extension elements: the ground beyond the unbounded supports. A strip runs straight out from each of their edges, and a
 * fan of wedges fills each corner. Sideways, nothing changes. Downwards, the total stress gains the soil's weight as a
 * pressure on all sides. So the stresses at the outline decide those everywhere, and only those are listed here.
 */
public final class FarField {
    /** Eight wedges turn the stress through a right angle with 99.4% of the strength of a smooth fan. */
    private static final int WEDGES = 8;

    private static final double ALIGNED = 1e-6;

    /** A control point of the strip beyond an edge, or a wedge in that edge's soil, which has no step. */
    public record Station(Edge edge, Vec3 at, int step) {
        private static final int WEDGE = -1;

        public boolean isWedge() {
            return step == WEDGE;
        }
    }

    /** The total traction on a plane is less at a station than at the one before it, by the weight between them. */
    public record Link(int station, Vec3 normal, Split<Vec3> weight) {}

    /** The outer face of a first or last strip, along which the neighbouring edge of the outline goes on. */
    public record End(int station, Vec3 normal, Edge neighbour) {}

    /** A joint that reaches the outline, and goes on beside a strip. */
    public record Seam(int station, Vec3 normal, Joint joint) {}

    private final Section section;
    private final int degree;
    private final List<Station> stations = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<End> ends = new ArrayList<>();

    /** The unbounded edges, by the point at which each starts. */
    private final Map<Vec3, Edge> chain = new LinkedHashMap<>();

    /** Takes the degree of the stresses along an edge. */
    public FarField(Section section, int degree) {
        this.section = section;
        this.degree = degree;
        Set<String> lines = section.problem().supports().stream()
                .filter(support -> support.beyond() == Support.Beyond.UNBOUNDED)
                .map(Support::line)
                .collect(Collectors.toSet());
        Box box = section.mesh().bounds();
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Rigid rigid && lines.contains(rigid.line())) {
                requireRoom(edge, box);
                chain.put(edge.from(), edge);
            }
        }
        base().forEach(this::requireSteadyBelow);
        Set<Vec3> reached = chain.values().stream().map(Edge::to).collect(Collectors.toSet());
        chain.values().stream().filter(edge -> !reached.contains(edge.from())).forEach(this::follow);
    }

    public List<Station> stations() {
        return stations;
    }

    public List<Link> links() {
        return links;
    }

    public List<End> ends() {
        return ends;
    }

    public List<Seam> seams() {
        List<Seam> seams = new ArrayList<>();
        for (Edge edge : stations.isEmpty() ? List.<Edge>of() : section.edges()) {
            section.joint(edge).ifPresent(joint -> {
                for (int i = 0; i < stations.size(); i++) {
                    Station station = stations.get(i);
                    if (!station.isWedge() && (station.at.equals(edge.from()) || station.at.equals(edge.to()))) {
                        seams.add(new Seam(i, station.edge.tangent(), joint));
                    }
                }
            });
        }
        return seams;
    }

    /** The rates at which the effective pressure grows below the base. Stresses stay safe there if none is negative. */
    public List<Split<Double>> pressureGains() {
        return base().map(edge -> section.bodyForce(edge.cell()).map(force -> -force.y()))
                .distinct()
                .toList();
    }

    public Split<Double> pore(int station) {
        return section.waters().pore(stations.get(station).edge, stations.get(station).at);
    }

    /** The total traction on an open end. */
    public Split<Vec3> load(End end) {
        Vec3 at = stations.get(end.station).at;
        return Split.ofVectors(((Edge.Open) end.neighbour.beyond()).loads(), load -> load.at(at, end.normal))
                .with(section.waters().pond(end.neighbour, at), (load, pond) -> load.minus(end.normal.times(pond)));
    }

    private void follow(Edge first) {
        addEnd(
                stations.size(),
                first,
                first.tangent().times(-1),
                edge -> edge.to().equals(first.from()));
        Edge last = first;
        addStrip(first);
        for (Edge next = chain.get(last.to()); next != null; last = next, next = chain.get(last.to())) {
            if (isBase(last) != isBase(next)) {
                addFan(last, isBase(last) ? last : next);
            }
            link(next.tangent(), 0, next);
            addStrip(next);
        }
        Vec3 stop = last.to();
        addEnd(stations.size() - 1, last, last.tangent(), edge -> edge.from().equals(stop));
    }

    private void addStrip(Edge edge) {
        for (int step = 0; step <= degree; step++) {
            if (step > 0) {
                link(edge.tangent(), isBase(edge) ? 0 : edge.length() / degree, edge);
            }
            stations.add(new Station(edge, step == degree ? edge.to() : edge.place(step, degree), step));
        }
    }

    private void addFan(Edge before, Edge base) {
        for (int wedge = 0; wedge < WEDGES; wedge++) {
            double turn = Math.PI / 2 * wedge / WEDGES;
            link(before.tangent().times(Math.cos(turn)).minus(before.normal().times(Math.sin(turn))), 0, base);
            stations.add(new Station(base, before.to(), Station.WEDGE));
        }
    }

    /** Joins the next station to the last, across so much of an edge's soil. */
    private void link(Vec3 normal, double width, Edge edge) {
        links.add(new Link(stations.size(), normal, section.weight(edge.cell()).map(force -> force.times(width))));
    }

    private void addEnd(int station, Edge edge, Vec3 normal, Predicate<Edge> adjoins) {
        Edge neighbour = section.edges().stream()
                .filter(other -> !(other.beyond() instanceof Edge.Neighbour) && adjoins.test(other))
                .findFirst()
                .orElseThrow();
        if (neighbour.beyond() instanceof Edge.Rigid rigid ? !rigid.isSupport() : isBase(edge)) {
            throw refusal(edge, isBase(edge) ? "a base must end at another support" : "it touches a rigid body");
        }
        ends.add(new End(station, normal, neighbour));
    }

    private void requireRoom(Edge edge, Box box) {
        if (section.idealisation().isRound()) {
            throw refusal(edge, "extension elements are for plane strain");
        }
        double near = ALIGNED * box.diagonal();
        List<ToDoubleFunction<Vec3>> distances = List.of(
                at -> at.x() - box.min().x(),
                at -> box.max().x() - at.x(),
                at -> at.y() - box.min().y());
        if (distances.stream().noneMatch(to -> to.applyAsDouble(edge.from()) + to.applyAsDouble(edge.to()) < near)) {
            throw refusal(edge, "only a level base and upright sides can, and they must be the model's outermost");
        }
        Criterion strength = section.strength(edge.cell());
        if (strength.cohesion(edge.from().plus(edge.normal().times(box.diagonal())))
                < (1 - ALIGNED) * strength.cohesion(edge.from())) {
            throw refusal(edge, "the soil grows weaker that way");
        }
    }

    private void requireSteadyBelow(Edge edge) {
        Split<Vec3> weight = section.weight(edge.cell());
        if (weight.fixed().x() != 0 || weight.multiplied().x() != 0) {
            throw refusal(edge, "the shear of a sideways force would grow for ever with depth; make the base rigid");
        }
        if (!weight.equals(section.weight(base().findFirst().orElseThrow().cell()))) {
            throw refusal(edge, "the soil must weigh the same all along the base");
        }
    }

    private Stream<Edge> base() {
        return chain.values().stream().filter(FarField::isBase);
    }

    private static boolean isBase(Edge edge) {
        return edge.normal().y() < -0.5;
    }

    private static IllPosedException refusal(Edge edge, String cause) {
        return new IllPosedException("the ground cannot go on for ever beyond \"" + ((Edge.Rigid) edge.beyond()).line()
                + "\" at " + Numbers.format(Vec3.mean(edge.from(), edge.to())) + ": " + cause);
    }
}
