package dev.brink.ground.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.ground.Conclusion;
import dev.brink.ground.Discretisation;
import dev.brink.ground.Findings;
import dev.brink.ground.LimitAnalysis;
import dev.brink.ground.Outcome;
import dev.brink.ground.Target;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.Sense;
import dev.brink.ground.solid.strength.Pyramid;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.numeric.TooLargeException;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryLimitTest {
    private static final Discretisation<SolidFields> GROUND = new SolidGround(
            Solids.wall(Pyramid.of(0, 30), 18, Sense.MAXIMISE),
            Solids.elements(StressElement.LINEAR, VelocityElement.QUADRATIC));

    /** Ground for which memory runs out after some cycles. */
    private record Cramped(int cycles, Runnable shortage) implements Discretisation<SolidFields> {
        @Override
        public int cellCount() {
            return GROUND.cellCount();
        }

        @Override
        public Findings<SolidFields> solve(double gap, Execution execution, Consumer<Progress> listener) {
            if (cycles == 0) {
                shortage.run();
            }
            return GROUND.solve(gap, execution, listener);
        }

        @Override
        public Cramped refined(BitSet marked, double gap) {
            return new Cramped(cycles - 1, shortage);
        }

        @Override
        public Cramped reduced(double factor) {
            return this;
        }
    }

    static Stream<Runnable> shortages() {
        return Stream.of(
                () -> {
                    throw new TooLargeException("no room");
                },
                () -> {
                    throw new OutOfMemoryError("no room");
                });
    }

    @ParameterizedTest
    @MethodSource("shortages")
    void theBestBoundsOutliveAMeshThatDoesNotFit(Runnable shortage) {
        Conclusion<SolidFields> conclusion = run(new Cramped(2, shortage));

        assertThat(conclusion.outcome()).isEqualTo(Outcome.MEMORY_LIMIT);
        assertThat(conclusion.last().orElseThrow().number()).isEqualTo(2);
        assertThat(conclusion.bracket().lower()).isBetween(26.9, 27.0);
        assertThat(conclusion.bracket().upper()).isBetween(27.0, 27.1);
        assertThatThrownBy(() -> run(new Cramped(0, shortage))).hasMessage("no room");
    }

    private static Conclusion<SolidFields> run(Cramped ground) {
        return LimitAnalysis.run(ground, new Target(1e-12, 100, 9), Execution.serial(), cycle -> {});
    }
}
