package dev.brink.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.numeric.TooLargeException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BothTest {
    private static int refuse() {
        throw new TooLargeException("no room");
    }

    private static int exhaust() {
        throw new OutOfMemoryError();
    }

    @Test
    void onlyTheTaskThatFindsNoRoomIsRunAgain() {
        AtomicInteger crowded = new AtomicInteger();
        AtomicInteger roomy = new AtomicInteger();
        Supplier<Integer> secondTime = () -> crowded.incrementAndGet() % 2 == 0 ? 7 : exhaust();

        assertThat(Both.atOnce(secondTime, roomy::incrementAndGet)).isEqualTo(new Both<>(7, 1));
        assertThat(Both.atOnce(roomy::incrementAndGet, secondTime)).isEqualTo(new Both<>(2, 7));
        assertThatThrownBy(() -> Both.atOnce(() -> 1, BothTest::refuse)).isInstanceOf(TooLargeException.class);
    }
}
