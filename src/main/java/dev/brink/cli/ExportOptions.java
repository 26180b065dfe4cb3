package dev.brink.cli;

import dev.brink.export.Choices;
import dev.brink.model.Spelling;
import dev.brink.render.Appearance;
import dev.brink.render.StandardView;
import dev.brink.render.figure.Look;
import dev.brink.render.figure.Size;
import dev.brink.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what of a result is exported, and how it looks. */
final class ExportOptions {
    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "The frame, from 1; 0 is the model. Default: the last, or the first mode.")
    @Nullable
    Integer frame;

    @Option(names = "--field", paramLabel = "KEY", description = "The field that colours a picture, or none.")
    String field = "";

    @Option(names = "--size", paramLabel = "WxH", description = "The pixels of a picture or a plot, such as 1600x1000.")
    @Nullable
    String size;

    @Option(names = "--view", paramLabel = "SIDE", description = "isometric, front, back, right, left, top or bottom.")
    @Nullable
    String view;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "The factor on displacements in a picture.")
    @Nullable
    Double scale;

    /** Gives the choices for any result. Faults that can be seen without one are found at once. */
    Function<Result, Choices> check() {
        Optional<Size> pixels = Optional.ofNullable(size)
                .map(typed -> Size.parse(typed)
                        .orElseThrow(() -> CommandException.invalid("--size " + typed
                                + ": write WIDTHxHEIGHT, each from " + Size.SMALLEST + " to " + Size.LARGEST)));
        Optional<StandardView> side = Optional.ofNullable(view).map(word -> named("view", word, StandardView.values()));
        if (frame != null && frame < 0) {
            throw CommandException.invalid("--frame must be 0 or more, but is " + frame);
        }
        if (scale != null && !(scale >= 0 && scale <= 1e12)) {
            throw CommandException.invalid("--scale must be from 0 to 1e12, but is " + scale);
        }
        return result -> {
            Look look = Look.usual(result.outline().motion(), field.equals("none") ? Appearance.NO_FIELD : field);
            look = scale == null ? look : look.scaled(OptionalDouble.of(scale));
            Choices choices = Choices.usual(result).with(side.map(look::from).orElse(look));
            choices = frame == null ? choices : choices.withFrame(frame);
            return pixels.map(choices::with).orElse(choices);
        };
    }

    boolean anyGiven() {
        return !field.isEmpty() || Stream.of(frame, size, view, scale).anyMatch(Objects::nonNull);
    }

    /** The constant that a word stands for, whose name it is in lower case. */
    static <T extends Enum<T>> T named(String noun, String word, T[] constants) {
        List<String> words = Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(word)) {
            throw CommandException.invalid(Spelling.unknown(noun, word, words));
        }
        return constants[words.indexOf(word)];
    }
}
