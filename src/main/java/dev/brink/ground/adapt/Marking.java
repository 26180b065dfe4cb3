package dev.brink.ground.adapt;

import dev.brink.numeric.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Which cells to split, given an indicator that is nowhere negative. Each rule takes those with the largest values. */
public sealed interface Marking {
    /** How many to take of the values, which are in descending order. */
    int count(double[] descending);

    /** The marked cells, the worst first. There is always one. */
    default int[] mark(double[] indicator) {
        int[] order = IntStream.range(0, indicator.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -indicator[cell]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count =
                count(Arrays.stream(order).mapToDouble(cell -> indicator[cell]).toArray());
        return Arrays.copyOf(order, Math.max(1, count));
    }

    /** The fewest cells that hold a fraction of the indicator's sum (Dörfler's rule). */
    record FractionOfTotal(double fraction) implements Marking {
        public FractionOfTotal {
            checkFraction(fraction);
        }

        @Override
        public int count(double[] descending) {
            double missing = fraction * Arrays.stream(descending).sum();
            int count = 0;
            while (count < descending.length && missing > 0) {
                missing -= descending[count++];
            }
            return count;
        }
    }

    /** A fraction of the cells. */
    record FractionOfCells(double fraction) implements Marking {
        public FractionOfCells {
            checkFraction(fraction);
        }

        @Override
        public int count(double[] descending) {
            return (int) Math.ceil(fraction * descending.length);
        }
    }

    /** The cells that are at least so many standard deviations above the mean. */
    record AboveMean(double deviations) implements Marking {
        public AboveMean {
            if (!Double.isFinite(deviations)) {
                throw new IllegalArgumentException("the number of deviations must be finite");
            }
        }

        @Override
        public int count(double[] descending) {
            double mean = Arrays.stream(descending).average().orElse(0);
            double variance = Arrays.stream(descending)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0);
            double threshold = mean + deviations * Math.sqrt(variance);
            return (int) Arrays.stream(descending)
                    .filter(value -> value >= threshold)
                    .count();
        }
    }

    private static void checkFraction(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException(
                    "the fraction to mark must be above 0 and at most 1, not " + Numbers.format(fraction));
        }
    }
}
