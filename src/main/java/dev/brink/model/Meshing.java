package dev.brink.model;

import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Range;
import dev.brink.model.shape.Word;
import dev.brink.model.units.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How finely a patch is divided. Where patches meet, the finer one decides. */
public record Meshing(
        @Key(doc = "The number of elements along u and along v.", range = Range.COUNT, count = 2) @Nullable
        List<Expression> divisions,

        @Key(
                doc = "The length of an element, instead of divisions.",
                dimension = Dimension.LENGTH,
                range = Range.POSITIVE)
        @Nullable
        Expression size,

        @Key(doc = "The last element's length over the first's, along u and along v.", range = Range.GRADING, count = 2)
        @Nullable
        List<Expression> grading,

        @Key(
                doc = "The kind of element.",
                words = {"quad", "triangle"},
                otherwise = "quad")
        Word element,

        @Key(
                doc =
                        "Automatic uses a grid where one fits. Unstructured lets other patches stand anywhere on a polygon.",
                words = {"automatic", "unstructured"},
                otherwise = "automatic")
        Word layout)
        implements Checked {

    @Override
    public void check(Scope scope, Findings findings) {
        findings.require(divisions == null || size == null, "size", "give either divisions or size, not both");
    }
}
