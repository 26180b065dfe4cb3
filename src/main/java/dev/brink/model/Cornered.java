package dev.brink.model;

import dev.brink.model.shape.Triple;
import java.util.List;
import java.util.stream.IntStream;

/** A patch that is known by a ring of corners, after which its edges are numbered. */
interface Cornered extends Checked {
    List<Triple> corners();

    default List<String> numbered(String word) {
        return IntStream.rangeClosed(1, corners().size())
                .mapToObj(k -> word + k)
                .toList();
    }

    @Override
    default void check(Scope scope, Findings findings) {
        findings.require(corners().size() >= 3, "corners", "a polygon needs at least three corners");
    }
}
