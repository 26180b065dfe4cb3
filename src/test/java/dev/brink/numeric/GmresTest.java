package dev.brink.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class GmresTest {
    @Test
    void needsOneMoreStepThanTheRankOfTheDisturbance() {
        Random random = new Random(1);
        double[] a = random.doubles(50).toArray();
        double[] b = random.doubles(50).toArray();
        double[] exact = random.doubles(50).toArray();
        UnaryOperator<double[]> operator =
                x -> Vectors.plus(Vectors.plus(x, Vectors.dot(b, x), a), -Vectors.dot(a, x), b);
        assertThat(Gmres.solve(operator, operator.apply(exact), 0, 3)).containsExactly(exact, within(1e-11));
    }
}
