package dev.brink.reliability;

import dev.brink.numeric.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The first-order reliability method.
 *
 * @param points the distinct design points that matter, nearest first; none if no search converged
 * @param obstacle why there are none
 */
public record Form(List<DesignPoint> points, String obstacle) {
    private static final int STARTS_FOR_A_FORMULA = 12;
    private static final int STARTS_FOR_AN_ANALYSIS = 2;

    /** A further design point matters if it adds this share to the probability. */
    private static final double RIVAL = 0.01;

    public Optional<DesignPoint> nearest() {
        return points.stream().findFirst();
    }

    /**
     * A formula is also searched from other starts, since a descent can end at a saddle or a farther minimum. An
     * analysis is searched again only where its gradient vanishes.
     *
     * @param listener hears each iteration
     */
    public static Form search(Space space, int state, double[] start, Consumer<Iterate> listener) {
        boolean cheap = space.cost() == Cost.FORMULA;
        double atOrigin = space.value(state, new double[space.size()]);
        if (Double.isNaN(atOrigin)) {
            return new Form(List.of(), "the limit state has no value at the medians");
        }
        Draws draws = new Draws(0, 0, 0);
        List<DesignPoint> found = new ArrayList<>();
        List<Iterate> shown = List.of();
        String obstacle = "";
        double[] from = start;
        for (int restart = 0; restart <= (cheap ? STARTS_FOR_A_FORMULA : STARTS_FOR_AN_ANALYSIS); restart++) {
            Search search = new Search(space, state);
            Optional<DesignPoint> reached = search.from(from, cheap ? iterate -> {} : listener);
            // On the far side of a failure region, β has the wrong sign.
            Optional<DesignPoint> point =
                    reached.filter(end -> end.beta() * Math.signum(atOrigin) > -space.cost().tolerance);
            if (restart == 0) {
                obstacle = reached.isPresent() ? "the search passed over the limit state" : search.ending().words;
                shown = search.iterates();
            }
            if (point.isPresent() && isNew(point.get(), found)) {
                found.add(point.get());
                found.sort(Comparator.comparingDouble(end -> Math.abs(end.beta())));
                shown = found.indexOf(point.get()) == 0 ? search.iterates() : shown;
            }
            if (!cheap && (point.isPresent() || search.ending() != Search.Ending.FLAT)) {
                break;
            }
            from = restart % 2 == 0 ? draws.normals(space.size()) : Vectors.times(-1, from);
        }
        if (cheap) {
            shown.forEach(listener);
        }
        return found.isEmpty() ? new Form(List.of(), obstacle) : new Form(rivals(found), "");
    }

    private static boolean isNew(DesignPoint point, List<DesignPoint> found) {
        return found.stream()
                .allMatch(other -> Vectors.norm(Vectors.plus(point.u(), -1, other.u())) > 0.1
                        || Math.abs(point.beta()) < Math.abs(other.beta()) - 1e-5);
    }

    private static List<DesignPoint> rivals(List<DesignPoint> nearestFirst) {
        double least = Gauss.logCdf(-Math.abs(nearestFirst.get(0).beta())) + Math.log(RIVAL);
        return nearestFirst.stream()
                .filter(point -> Gauss.logCdf(-Math.abs(point.beta())) >= least)
                .toList();
    }
}
