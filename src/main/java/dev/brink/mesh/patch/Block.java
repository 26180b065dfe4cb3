package dev.brink.mesh.patch;

import dev.brink.numeric.Numbers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A four-sided part of a patch, with the lines of constant u and v along which it has been cut so far. */
final class Block {
    final Sheet sheet;
    final Surface surface;
    final Locator face;

    /** The borders that have a length. Each of the others is a pole. */
    final Map<Border, Locator> borders = new EnumMap<>(Border.class);

    private final Spacing spacingU;
    private final Spacing spacingV;
    private final NavigableSet<Double> cutsU = new TreeSet<>(List.of(0.0, 1.0));
    private final NavigableSet<Double> cutsV = new TreeSet<>(List.of(0.0, 1.0));

    Block(Sheet sheet, Surface surface, Spacing spacingU, Spacing spacingV, Scale scale) {
        this.sheet = sheet;
        this.surface = surface;
        this.spacingU = spacingU;
        this.spacingV = spacingV;
        this.face = Locator.onSurface(surface, scale.tolerance());
        for (Border border : Border.values()) {
            if (border.of(surface).length() > scale.tolerance()) {
                borders.put(border, Locator.onCurve(border.of(surface), scale.tolerance()));
            }
        }
    }

    static Block of(Sheet sheet, Surface surface, Fineness fineness, Scale scale) {
        return new Block(
                sheet,
                surface,
                fineness.spacing(surface, Direction.U, scale),
                fineness.spacing(surface, Direction.V, scale),
                scale);
    }

    /** The one block of a mapped patch. */
    static Block whole(Sheet.Mapped sheet, Scale scale) {
        if (sheet.fineness().unstructured()) {
            throw new MeshingException(
                    MeshingException.Subject.FINENESS, sheet.name(), "only a polygon can have the layout unstructured");
        }
        Surface surface = sheet.surface();
        Block block = of(sheet, surface, sheet.fineness(), scale);
        double area = DoubleStream.of(0.13, 0.41, 0.83)
                .flatMap(u -> DoubleStream.of(0.19, 0.57, 0.89)
                        .map(v -> surface.normal(u, v).norm()))
                .max()
                .orElseThrow();
        double length = Math.max(
                Direction.U.greatest(surface, 0, Curve::length), Direction.V.greatest(surface, 0, Curve::length));
        if (area <= scale.tolerance() * length) {
            throw new MeshingException(
                    sheet, "has no area: it is a line or a point, through " + Numbers.format(surface.at(0.5, 0.5)));
        }
        for (Border border : Border.values()) {
            if (block.isPole(border) && block.isPole(border.turned(1))) {
                throw new MeshingException(
                        sheet,
                        "two neighbouring edges both shrink to the point "
                                + Numbers.format(border.of(surface).at(0)) + "; only opposite edges may");
            }
        }
        return block;
    }

    /** A curve that takes part in the cutting and dividing as a block with one border and no tiles. */
    static Block wire(Sheet sheet, Curve curve, Spacing spacing, Scale scale) {
        Block wire = new Block(sheet, (u, v) -> curve.at(u), spacing, spacing, scale);
        wire.borders.remove(Border.V1);
        wire.cutsV.remove(1.0);
        return wire;
    }

    boolean isWire() {
        return cutsV.size() == 1;
    }

    boolean isPole(Border border) {
        return !borders.containsKey(border);
    }

    Spacing spacing(Direction direction) {
        return direction == Direction.U ? spacingU : spacingV;
    }

    /** The values of one parameter at which it is cut, with 0 and 1. Whoever cuts it adds to them. */
    NavigableSet<Double> cuts(Direction direction) {
        return direction == Direction.U ? cutsU : cutsV;
    }

    /** The parts of a line between the cuts that cross it. */
    List<Curve> pieces(Direction direction, double across) {
        List<Double> cuts = List.copyOf(cuts(direction));
        Curve line = direction.line(surface, across);
        return IntStream.range(1, cuts.size())
                .mapToObj(k -> line.between(cuts.get(k - 1), cuts.get(k)))
                .toList();
    }
}
