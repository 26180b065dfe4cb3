package dev.brink.mesh.patch;

import dev.brink.numeric.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The number of elements across each strip. Strips that share a line form a band, and the finest of them decides. */
final class Counts {
    private static final int MOST_ELEMENTS = 2_000_000;

    /** A triangle's three blocks are well shaped with this many elements to its pole for each along its rim. */
    private static final double MERIDIAN_PER_RIM = 0.75;

    final List<List<Strip>> bands;

    private final Map<Strip, Integer> bandOf = new HashMap<>();
    private final double[] counts;

    Counts(Layout layout, List<FreePaving> free) {
        Partition<Strip> partition = new Partition<>();
        layout.lines.forEach(
                line -> line.forEach(side -> partition.join(line.get(0).strip(), side.strip())));
        bands = partition.sets(layout.strips);
        counts = new double[bands.size()];
        for (int band = 0; band < counts.length; band++) {
            for (Strip strip : bands.get(band)) {
                bandOf.put(strip, band);
                counts[band] = Math.max(counts[band], strip.wanted());
            }
        }
        suit(
                layout.tiles.stream().filter(tile -> tile.pole().isPresent()).toList(),
                free.stream().flatMap(FreePaving::halvedStrips).toList());
        refuseTooMany(layout.tiles, free);
    }

    int of(Strip strip) {
        return (int) counts[band(strip)];
    }

    private int band(Strip strip) {
        return Objects.requireNonNull(bandOf.get(strip));
    }

    /** A rim is halved, so its count is even. One triangle's meridian may be another's rim, hence the loop. */
    private void suit(List<Tile> triangles, List<Strip> halved) {
        double[] before;
        do {
            before = counts.clone();
            halved.forEach(strip -> counts[band(strip)] = 2 * Math.ceil(counts[band(strip)] / 2));
            for (Tile tile : triangles) {
                Border pole = tile.pole().orElseThrow();
                int rim = band(tile.side(pole).strip());
                int meridian = band(tile.side(pole.turned(1)).strip());
                counts[rim] = 2 * Math.ceil(counts[rim] / 2);
                counts[meridian] = Math.max(counts[meridian], Math.ceil(MERIDIAN_PER_RIM * counts[rim]));
            }
        } while (!Arrays.equals(before, counts));
    }

    private void refuseTooMany(List<Tile> tiles, List<FreePaving> free) {
        Map<String, Double> byPatch = new TreeMap<>();
        tiles.forEach(tile -> byPatch.merge(tile.block().sheet.name(), elements(tile), Double::sum));
        free.forEach(paving -> byPatch.put(paving.face.sheet.name(), paving.estimate(strip -> counts[band(strip)])));
        double total = byPatch.values().stream().mapToDouble(n -> n).sum();
        if (!(total <= MOST_ELEMENTS)) {
            throw new MeshingException(
                    MeshingException.Subject.FINENESS,
                    Collections.max(byPatch.entrySet(), Map.Entry.comparingByValue())
                            .getKey(),
                    "the mesh would have " + Numbers.format(total, 9)
                            + " elements, and the limit is 2 million; use fewer divisions or a larger size");
        }
    }

    private double elements(Tile tile) {
        Border first = tile.pole().orElse(Border.V0);
        double along = counts[band(tile.side(first).strip())];
        double across = counts[band(tile.side(first.turned(1)).strip())];
        double quadrilaterals = along * (tile.pole().isPresent() ? across - along / 4 : across);
        return tile.block().sheet.fineness().triangles() ? 2 * quadrilaterals : quadrilaterals;
    }
}
