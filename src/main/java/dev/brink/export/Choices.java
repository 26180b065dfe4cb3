package dev.brink.export;

import dev.brink.model.Spelling;
import dev.brink.render.Appearance;
import dev.brink.render.figure.Look;
import dev.brink.render.figure.Size;
import dev.brink.render.plot.Diagram;
import dev.brink.render.plot.Plotted;
import dev.brink.result.Frame;
import dev.brink.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which part of a result is exported, and how it looks. Each format heeds what applies to it.
 *
 * @param frame counted from 1; 0 for the model before it is solved; none for the one that sums up the run
 * @param plot given one, a picture is of the plot, and a table is of its curves
 * @param size none for the format's usual one
 * @param kinematic whether a conic problem is that of the kinematic theorem, and not the static
 */
public record Choices(
        OptionalInt frame, Optional<Diagram> plot, Table table, Look look, Optional<Size> size, boolean kinematic) {
    /** The tables that every result has. */
    public enum Table {
        HISTORY,
        OUTPUTS,
        NODES,
        CELLS,
        CORNERS
    }

    public static Choices usual(Result result) {
        Look look = Look.usual(result.outline().motion(), "");
        return new Choices(OptionalInt.empty(), Optional.empty(), Table.HISTORY, look, Optional.empty(), false);
    }

    public Choices withFrame(int number) {
        return new Choices(OptionalInt.of(number), plot, table, look, size, kinematic);
    }

    public Choices with(Diagram other) {
        return new Choices(frame, Optional.of(other), table, look, size, kinematic);
    }

    /** One of a result's own charts, counted from 1. */
    public static Plotted chart(int number, Result result) {
        return new Plotted(pick("chart", number, result.outline().charts()), result.frames(), List.of());
    }

    public Choices with(Table other) {
        return new Choices(frame, Optional.empty(), other, look, size, kinematic);
    }

    public Choices with(Look other) {
        return new Choices(frame, plot, table, other, size, kinematic);
    }

    public Choices with(Size other) {
        return new Choices(frame, plot, table, look, Optional.of(other), kinematic);
    }

    public Choices withKinematic(boolean other) {
        return new Choices(frame, plot, table, look, size, other);
    }

    /** None for the model before it is solved. */
    Optional<Frame> frameOf(Result result) {
        if (frame.isEmpty()) {
            return result.closingFrame();
        }
        return frame.getAsInt() == 0 ? Optional.empty() : Optional.of(pick("frame", frame.getAsInt(), result.frames()));
    }

    Frame solvedFrameOf(Result result) {
        return frameOf(result).orElseThrow(() -> new Refusal("it takes a frame that has been solved"));
    }

    Diagram plotOf(Result result) {
        return plot.orElseGet(() -> chart(1, result));
    }

    /** The window would fall back on another field, which in a file could pass for the one that was asked for. */
    Look lookAt(Frame shown) {
        String key = look.appearance().field();
        if (!key.isEmpty()
                && !key.equals(Appearance.NO_FIELD)
                && shown.field(key).isEmpty()) {
            List<String> keys =
                    shown.fields().stream().map(field -> field.quantity().key()).toList();
            throw new Refusal(Spelling.unknown("field", key, keys));
        }
        return look;
    }

    private static <T> T pick(String noun, int number, List<T> among) {
        if (number < 1 || number > among.size()) {
            throw new Refusal("there is no " + noun + " " + number + "; the run has " + among.size());
        }
        return among.get(number - 1);
    }
}
