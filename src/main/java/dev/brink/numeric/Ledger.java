package dev.brink.numeric;

import java.util.Optional;
import java.util.function.Supplier;

/** Decides which pieces of a divisible computation are done here, and may remember them from an earlier run. */
public interface Ledger {
    /** Does every piece, and remembers none. */
    Ledger WHOLE = new Ledger() {
        @Override
        public <T> Optional<T> settle(int series, int index, Class<T> type, Supplier<T> work) {
            return Optional.of(work.get());
        }
    };

    /** A piece's outcome, which is a plain record; none if it is done elsewhere. Several threads may ask at once. */
    <T> Optional<T> settle(int series, int index, Class<T> type, Supplier<T> work);
}
