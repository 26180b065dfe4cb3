package dev.brink.analysis.ground;

import dev.brink.ground.adapt.Singularities;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.IllPosedException;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.strength.Linear;
import dev.brink.mesh.Group;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Load.Gravity;
import dev.brink.model.Load.Resultant;
import dev.brink.model.Load.Surface;
import dev.brink.model.Scope;
import dev.brink.model.shape.Pair;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** States the question that a model and one of its analyses put to the solver. */
final class Posing {
    private static final Pattern QUOTED_PATH = Pattern.compile("\"(\\w+\\.[^\" ]+)");

    private final Site site;
    private final Holds holds;
    private final Map<String, Load> loads = new LinkedHashMap<>();
    private final GroundProblem problem;

    /** With no analysis, all loads act and none is multiplied. */
    Posing(Site site, Analysis.@Nullable Collapse analysis) {
        this.site = site;
        holds = new Holds(site);
        List<String> acting = analysis == null ? null : analysis.loads();
        for (String name : acting == null ? site.model.loads().keySet() : acting) {
            loads.put(
                    "loads." + name,
                    load(name, analysis != null && analysis.multiply().contains(name)));
        }
        Map<String, Group> groups = new LinkedHashMap<>(site.parts());
        groups.putAll(holds.contacts());
        boolean holdsUp = analysis != null && Set.of("minimise", "active").contains(site.scope.word(analysis.sense()));
        problem = new GroundProblem(
                Site.withGroups(site.mesh, groups),
                Soils.of(site),
                holds.supports(),
                holds.bodies(),
                List.copyOf(loads.values()),
                holdsUp ? Sense.MINIMISE : Sense.MAXIMISE);
    }

    GroundProblem problem() {
        return problem;
    }

    /** The loads that act, by their paths. */
    Map<String, Load> loads() {
        return loads;
    }

    /** The points at which the stress may jump. */
    List<Vec3> singularPoints() {
        return Arrays.stream(Singularities.of(problem))
                .mapToObj(site.mesh::node)
                .toList();
    }

    /** The solver's complaint, at the last item that it names. */
    static InvalidModelException explain(IllPosedException fault, String otherwise) {
        String message = String.valueOf(fault.getMessage());
        String path = QUOTED_PATH
                .matcher(message)
                .results()
                .map(found -> found.group(1))
                .reduce(otherwise, (a, b) -> b);
        return new InvalidModelException(path, message.replace('"', '\''));
    }

    private Load load(String name, boolean multiplied) {
        Scope scope = site.scope;
        var load = Objects.requireNonNull(site.model.loads().get(name));
        if (load instanceof Gravity gravity) {
            Soils.requireWeights(site, name);
            Vec3 pull = gravity.pull(scope);
            if (pull.z() != 0) {
                throw new InvalidModelException(
                        "loads." + name + ".direction", "the ground lies in the xy plane, with y up");
            }
            holds.requireSymmetric("loads." + name + ".direction", pull, "it pulls");
            return new Load.Weight(pull, multiplied);
        }
        if (load instanceof Surface surface) {
            Vec3 gradient = scope.vector(surface.gradient());
            double atOrigin = scope.number(surface.pressure()) - gradient.dot(scope.vector(surface.origin()));
            return new Load.Surface(
                    "loads." + name,
                    new Linear(atOrigin, gradient.x(), gradient.y()),
                    scope.vector(surface.traction()),
                    multiplied);
        }
        Resultant resultant = (Resultant) load;
        String body = "bodies." + resultant.body();
        Pair through = resultant.through();
        return new Load.OnBody(
                body,
                scope.vector(resultant.force()),
                through == null ? site.middle(body) : scope.vector(through),
                scope.number(resultant.moment()),
                multiplied);
    }
}
