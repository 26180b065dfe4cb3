package dev.brink.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analysis that may start where a path analysis ends. */
public interface Staged {
    String AFTER = "The path or form analysis at whose end it starts. Left out, it starts unloaded.";
    String VARIED =
            "The loads that follow the load factor, from where an earlier stage left them. The others are held. Left out, all follow it.";
    String MOVES =
            "The prescribed supports that follow the load factor. The others stand still. Left out, all follow it.";

    @Nullable
    String after();

    @Nullable
    List<String> loads();

    @Nullable
    List<String> moves();
}
