package dev.brink.ground;

import dev.brink.numeric.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** A finer mesh, and the cells that were marked to make it. */
public record Step<F>(Discretisation<F> ground, int[] marked) {
    /** A last mesh that the element limit holds to less growth than this is not worth solving. */
    private static final double LEAST_GROWTH = 1.03;

    /** Splits all the listed cells, or as many of the worst as the element limit allows. */
    public static <F> Optional<Step<F>> within(
            int maxElements, Discretisation<F> from, int[] worstFirst, double gap, Cancellation cancellation) {
        Step<F> all = of(from, worstFirst, worstFirst.length, gap);
        if (all.ground.cellCount() <= maxElements) {
            return Optional.of(all);
        }
        Optional<Step<F>> fitting = Optional.empty();
        for (int low = 0, high = worstFirst.length; high - low > 1 + worstFirst.length / 64; ) {
            cancellation.check();
            Step<F> some = of(from, worstFirst, (low + high) / 2, gap);
            if (some.ground.cellCount() <= maxElements) {
                low = some.marked.length;
                fitting = Optional.of(some);
            } else {
                high = some.marked.length;
            }
        }
        return fitting.filter(step -> step.ground.cellCount() >= LEAST_GROWTH * from.cellCount());
    }

    private static <F> Step<F> of(Discretisation<F> from, int[] worstFirst, int count, double gap) {
        BitSet marked = new BitSet();
        Arrays.stream(worstFirst, 0, count).forEach(marked::set);
        return new Step<>(from.refined(marked, gap), marked.stream().toArray());
    }
}
