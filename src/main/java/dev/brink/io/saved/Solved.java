package dev.brink.io.saved;

import dev.brink.model.Model;
import dev.brink.result.Result;

/** A result with all that it was made from. */
public record Solved(Origin origin, Model model, Result result) {
    /** The model's title, or else the name that it was given by. */
    public String title() {
        return model.title().isBlank() ? origin.name() : model.title();
    }
}
