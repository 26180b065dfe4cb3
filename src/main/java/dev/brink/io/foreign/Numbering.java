package dev.brink.io.foreign;

import dev.brink.model.InvalidModelException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The index of each node or element, by the number that its file gives it. */
public final class Numbering {
    private final String noun;
    private final Map<Integer, Integer> indices = new HashMap<>();

    public Numbering(String noun) {
        this.noun = noun;
    }

    public void define(int number, int index, Function<String, InvalidModelException> fault) {
        if (indices.put(number, index) != null) {
            throw fault.apply(noun + " " + number + " is defined twice");
        }
    }

    public boolean has(int number) {
        return indices.containsKey(number);
    }

    public int index(int number, Function<String, InvalidModelException> fault) {
        Integer index = indices.get(number);
        if (index == null) {
            throw fault.apply("there is no " + noun + " " + number);
        }
        return index;
    }
}
