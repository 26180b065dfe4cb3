package dev.brink.analysis.ground;

import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.Soil;
import dev.brink.ground.problem.WaterTable;
import dev.brink.mesh.Group;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Load.PoreRatio;
import dev.brink.model.Load.Water;
import dev.brink.model.Scope;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The water of a model, as the solver takes it. */
final class Wetting {
    private final Site site;

    /** The water table of each region that has one. */
    private final Map<String, WaterTable> tables = new HashMap<>();

    private final Map<String, Group> dryLines = new LinkedHashMap<>();

    /** Takes the names of the loads that act. */
    Wetting(Site site, Collection<String> acting) {
        this.site = site;
        for (String name : acting) {
            if (site.model.loads().get(name) instanceof Water water) {
                for (String region : water.regions(site.model)) {
                    if (tables.put("regions." + region, table(site.scope, water, 1)) != null) {
                        throw new InvalidModelException(
                                "loads." + name + ".in",
                                "'" + region
                                        + "' has a water table already; name the regions of each, or let only one act in the analysis's loads");
                    }
                }
            }
        }
    }

    static WaterTable table(Scope scope, Water water, double factor) {
        double correction = switch (scope.word(water.head())) {
            case "averaged" -> 0.5;
            case "perpendicular" -> 1;
            default -> 0;
        };
        return new WaterTable(
                water.through().stream().map(scope::vector).toList(),
                factor * scope.number(water.unitWeight()),
                correction);
    }

    /** The lines that the loads made so far name. */
    Map<String, Group> dryLines() {
        return dryLines;
    }

    /** A block's contact counts as dry, since the water on its other faces is a load of its own. */
    List<Load> loads(String path, Water water, double factor, boolean multiplied) {
        WaterTable table = table(site.scope, water, factor);
        dryLines.put(path + ".dry", site.mesh.union(water.dry()));
        List<String> dry = new ArrayList<>(List.of(path + ".dry"));
        List<Load> loads = new ArrayList<>();
        for (Block block : site.blocks()) {
            dry.add(block.path());
            if (block.touches(site.mesh.union(water.regions(site.model)))) {
                loads.add(block.pressedBy(table, water.dry(), multiplied));
            }
        }
        loads.add(0, new Load.Water(table, paths(water.regions(site.model)), dry, multiplied));
        return loads;
    }

    Load load(PoreRatio ratio, List<Soil> soils, double factor, boolean multiplied) {
        double[] weights = new double[site.mesh.cellCount()];
        for (Soil soil : soils) {
            WaterTable table = tables.get(soil.region());
            for (int cell : site.part(soil.region()).cells()) {
                boolean wet = table != null && table.covers(Vec3.mean(site.mesh.cornerPoints(cell)));
                weights[cell] = wet ? soil.saturatedWeight() : soil.unitWeight();
            }
        }
        Overburden overburden = new Overburden(site.mesh, cell -> weights[cell]);
        double share = factor * site.scope.number(ratio.ru());
        return new Load.Pore(at -> share * overburden.at(at), paths(ratio.regions(site.model)), multiplied);
    }

    private static List<String> paths(List<String> regions) {
        return regions.stream().map(name -> "regions." + name).toList();
    }
}
