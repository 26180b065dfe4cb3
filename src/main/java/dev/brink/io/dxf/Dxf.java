package dev.brink.io.dxf;

import dev.brink.io.ModelDraft;
import dev.brink.io.Numerals;
import dev.brink.io.Tokens;
import dev.brink.io.foreign.Format;
import dev.brink.io.foreign.Intake;
import dev.brink.io.foreign.Names;
import dev.brink.io.foreign.Source;
import dev.brink.io.foreign.Use;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Units;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A cross-section in the xy plane. Each layer that encloses an area is a soil, and any other line keeps its layer's name. */
public final class Dxf implements Format {
    private static final Units METRES = new Units("m", "kN");

    /** By the value of $INSUNITS: the units that a model can have, and the metres in the others. */
    private static final Map<String, Units> UNITS = Map.of(
            "1",
            new Units("in", "lbf"),
            "2",
            new Units("ft", "lbf"),
            "4",
            new Units("mm", "N"),
            "5",
            new Units("cm", "N"),
            "6",
            METRES);

    private static final Map<String, Double> IN_METRES =
            Map.of("3", 1609.344, "7", 1000.0, "10", 0.9144, "14", 0.1, "21", 1200.0 / 3937);

    @Override
    public String name() {
        return "DXF drawing";
    }

    @Override
    public List<String> extensions() {
        return List.of(".dxf");
    }

    @Override
    public void read(Source source, Intake intake) {
        String start =
                new String(source.bytes(), 0, Math.min(source.bytes().length, 4096), StandardCharsets.ISO_8859_1);
        if (start.startsWith("AutoCAD Binary DXF")) {
            throw new InvalidModelException("", "binary DXF is not supported; save the drawing as ASCII DXF", 1);
        }
        List<Entity> file = Entity.read(new Tokens(source.text(intake, codePage(start)), "", 1));
        List<Piece> pieces = Drawing.read(file, takeUnits(file, intake), intake);
        if (pieces.isEmpty()) {
            throw new InvalidModelException("", "the drawing has no lines, arcs or circles in its model space", 1);
        }
        Healing healing = new Healing(pieces, intake);
        List<Piece> joined = healing.joined();
        Areas areas = new Areas(joined, intake);
        healing.requireNoSlips(areas.spare, joined);
        if (areas.regions.isEmpty()) {
            throw healing.nothingCloses(areas.spare);
        }
        Names names = new Names();
        double noise = 1e-5 * healing.tolerance();
        addAreas(areas, names, noise, intake);
        addLines(areas, names, noise, intake);
        intake.warn(Use.GROUND.advice());
    }

    private static Charset codePage(String start) {
        Matcher declared = Pattern.compile("\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d{3,4})", Pattern.CASE_INSENSITIVE)
                .matcher(start);
        String name = "windows-" + (declared.find() ? declared.group(1) : "1252");
        return Charset.forName(Charset.isSupported(name) ? name : "windows-1252");
    }

    /** Gives the factor on the drawing's coordinates. */
    private static double takeUnits(List<Entity> file, Intake intake) {
        String code = file.stream()
                .limit(1)
                .flatMap(header -> header.values().stream())
                .dropWhile(value -> !value.text().equalsIgnoreCase("$INSUNITS"))
                .skip(1)
                .findFirst()
                .map(Entity.Value::text)
                .orElse("");
        if (UNITS.containsKey(code) || IN_METRES.containsKey(code)) {
            intake.stateUnits(UNITS.getOrDefault(code, METRES));
        }
        if (IN_METRES.containsKey(code)) {
            intake.warn("The drawing's lengths were converted to metres.");
        }
        return IN_METRES.getOrDefault(code, 1.0);
    }

    private static void addAreas(Areas areas, Names names, double noise, Intake intake) {
        ModelDraft model = intake.model();
        Map<String, String> soils = new HashMap<>();
        for (Areas.Area region : areas.regions) {
            String layer = region.drawnBy().layer();
            String name = names.unique(layer.equals("0") ? "region" : layer);
            String soil = soils.computeIfAbsent(layer, key -> name);
            Use.addUnknownSoil(model, soil);
            model.add("regions", name, region.drawnBy().line())
                    .with("soil", soil)
                    .with("corners", corners(region, noise));
        }
        for (Areas.Area hole : areas.holes) {
            model.add("holes", names.unique("hole"), hole.drawnBy().line())
                    .with("type", "polygon")
                    .with("corners", corners(hole, noise));
        }
    }

    private static void addLines(Areas areas, Names names, double noise, Intake intake) {
        Map<String, List<Piece>> layers = new LinkedHashMap<>();
        Set<String> outside = new HashSet<>();
        for (Piece piece : areas.spare) {
            if (areas.covers(piece, 10 * noise)) {
                layers.computeIfAbsent(piece.layer(), layer -> new ArrayList<>())
                        .add(piece);
            } else if (outside.add(piece.layer())) {
                intake.warn("Lines on the layer " + Numerals.quote(piece.layer())
                        + " that enclose nothing and lie outside the regions were left out, the first at "
                        + Piece.format(piece.segment().p0) + ".");
            }
        }
        layers.forEach((layer, pieces) -> Areas.chains(pieces)
                .forEach(chain -> intake.model()
                        .add(
                                "lines",
                                names.unique(layer.equals("0") ? "line" : layer),
                                pieces.get(0).line())
                        .with(
                                "through",
                                pairs(DouglasPeuckerSimplifier.simplify(
                                                new GeometryFactory().createLineString(chain), noise)
                                        .getCoordinates()))));
    }

    /** Anticlockwise from the leftmost, without the points at which other lines merely cross an edge. */
    private static List<List<Double>> corners(Areas.Area area, double noise) {
        Coordinate[] ring = area.outline().norm().reverse().getCoordinates();
        List<List<Double>> corners =
                pairs(DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(ring), noise)
                        .getCoordinates());
        return corners.subList(0, corners.size() - 1);
    }

    private static List<List<Double>> pairs(Coordinate[] points) {
        return Stream.of(points).map(point -> List.of(point.x, point.y)).toList();
    }
}
