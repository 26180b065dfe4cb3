package dev.brink.ground;

import dev.brink.ground.adapt.Indicator;
import dev.brink.ground.adapt.Marking;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.Contact;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Motion;
import dev.brink.ground.problem.RigidBody;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.Support;
import dev.brink.ground.strength.Criterion;
import dev.brink.ground.strength.CurvedStrength;
import dev.brink.ground.strength.Envelope;
import dev.brink.ground.strength.HoekBrown;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.Maksimovic;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.ground.strength.PowerLaw;
import dev.brink.ground.strength.Smoothing;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.refine.Refinement;
import dev.brink.mesh.refine.Scheme;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;

/** Star-shaped polygons of random soils, with random holds and loads on their sides, meshed at random. */
final class RandomGround {
    private final Random random;
    private final List<Soil> soils = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<RigidBody> bodies = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();

    RandomGround(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    Strategy strategy(Optional<Smoothing> smoothing) {
        return new Strategy(
                pick(StressElement.values()),
                pick(VelocityElement.values()),
                pick(Indicator.values()),
                new Marking.FractionOfCells(0.2),
                pick(Scheme.values()),
                smoothing);
    }

    /** A curved envelope, more or less reduced, or else the soil as it is. */
    Soil perhapsCurved(Soil soil) {
        Envelope envelope = switch (random.nextInt(4)) {
            case 0 -> new PowerLaw(random.nextDouble(0.3, 4), random.nextDouble(0.5, 8), random.nextDouble(1, 3));
            case 1 ->
                HoekBrown.ofRockMass(
                        random.nextDouble(10, 100), random.nextDouble(20, 100), random.nextDouble(4, 30), 0);
            default -> new Maksimovic(random.nextDouble(0.3, 0.6), random.nextDouble(0.3), random.nextDouble(0.5, 10));
        };
        Criterion curved =
                CurvedStrength.of(envelope, random.nextInt(4) == 0 ? random.nextDouble() : Double.POSITIVE_INFINITY);
        return random.nextInt(4) == 0 ? soil : soil.withStrength(curved.reduced(random.nextDouble(0.8, 2)));
    }

    GroundProblem problem() {
        int sides = 4 + random.nextInt(5);
        List<Vec3> nodes = new ArrayList<>(List.of(Vec3.ZERO));
        List<int[]> cells = new ArrayList<>();
        for (int k = 0; k < sides; k++) {
            double angle = 2 * Math.PI * (k + random.nextDouble(0.7)) / sides;
            nodes.add(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(random.nextDouble(0.4, 2)));
            cells.add(new int[] {0, k + 1, (k + 1) % sides + 1});
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        Criterion strength = strength();
        int loaded = 1 + random.nextInt(sides - 1);
        for (int k = 0; k < sides; k++) {
            strength = random.nextInt(4) == 0 ? strength() : strength;
            groups.put("region" + k, Group.ofCells(new int[] {k}, cells));
            groups.put("side" + k, Group.ofEdges(new int[] {cells.get(k)[1], cells.get(k)[2]}));
            soils.add(new Soil("region" + k, strength, random.nextDouble(0.1, 1)));
            int kind = k == 0 ? 0 : k == loaded ? 2 + random.nextInt(2) : random.nextInt(6);
            furnish(
                    "side" + k,
                    nodes.get(k + 1).towards(nodes.get(cells.get(k)[2]), random.nextDouble(0.2, 0.8)),
                    kind,
                    k == loaded);
        }
        loads.add(new Load.Weight(new Vec3(random.nextDouble(0.2), -1, 0), random.nextInt(4) == 0));
        Sense sense = random.nextInt(4) == 0 ? Sense.MINIMISE : Sense.MAXIMISE;
        return new GroundProblem(refined(new Mesh(nodes, cells, groups)), soils, supports, bodies, loads, sense);
    }

    private Criterion strength() {
        double friction = random.nextInt(3) == 0 ? 0 : random.nextDouble(1, 45);
        if (friction > 15 && random.nextInt(6) == 0) {
            return MohrCoulomb.of(0, friction);
        }
        double gain = random.nextBoolean() ? 0 : random.nextDouble(1);
        MohrCoulomb soil =
                MohrCoulomb.of(1, friction).withCohesion(Linear.withDepth(random.nextDouble(0.3, 4), 2, gain));
        return random.nextInt(3) == 0 ? soil.withCutOff(random.nextInt(3) * 0.5) : soil;
    }

    private void furnish(String line, Vec3 point, int kind, boolean multiplied) {
        double roughness = pick(new Double[] {0.0, 1.0, random.nextDouble(0.05, 1)});
        Vec3 push = point.unit().times(-1).plus(new Vec3(random.nextGaussian(), random.nextGaussian(), 0).times(0.15));
        switch (kind) {
            case 0 -> supports.add(Support.fixed(line));
            case 1 -> supports.add(new Support(line, roughness, Support.Beyond.NOTHING));
            case 2 -> loads.add(new Load.Surface(line, new Linear(0.5, 0.1, -0.1), push.times(0.2), multiplied));
            case 3 -> {
                List<Motion> freedoms =
                        random.nextBoolean() ? RigidBody.FREE : List.of(new Motion(push.x(), push.y(), 0));
                bodies.add(new RigidBody(line, List.of(new Contact(line, roughness)), Vec3.X, freedoms));
                loads.add(new Load.OnBody(line, push, point, 0.05 * random.nextGaussian(), multiplied));
            }
            default -> {}
        }
    }

    private Mesh refined(Mesh mesh) {
        Refinement refinement = pick(Scheme.values()).start(mesh);
        while (refinement.mesh().cellCount() < 12) {
            BitSet marked = new BitSet();
            random.ints(3, 0, refinement.mesh().cellCount()).forEach(marked::set);
            refinement = refinement.refine(marked);
        }
        return refinement.mesh();
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
