package dev.brink.edit;

import dev.brink.io.ModelEdits;
import dev.brink.model.Member;
import dev.brink.model.Model;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A model without some items, and what that does to the items that depend on them.
 *
 * @param alsoRemoved those that would have had nothing left to act on
 * @param shortened those that go on with the rest of a list
 * @param broken those that are kept, and need another soil, section or value
 */
public record Removal(Model model, Set<String> alsoRemoved, Set<String> shortened, Set<String> broken) {
    /** What uses one of these has a meaning without it, and can be given another. */
    private static final Set<String> REPLACEABLE = Set.of("parameters", "materials", "sections", "soils");

    public static Removal of(Model model, Collection<String> items) {
        Set<String> gone = new LinkedHashSet<>(items);
        Set<String> shortened = new LinkedHashSet<>();
        Set<String> broken = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(gone);
        Model left = model;
        while (!waiting.isEmpty()) {
            String item = waiting.remove();
            // Whatever a renaming would change depends on the item.
            Renaming probe = new Renaming(left, item, "?");
            Predicate<Rewrite.Site> needed =
                    site -> (site.slot().required() || site.slot().name().equals("at"))
                            && !REPLACEABLE.contains(Items.section(item));
            left = Rewrite.values(left, (site, value) -> {
                if (probe.in(site, value).equals(value)) {
                    return value;
                }
                boolean listed = value instanceof List && !site.refers().isEmpty();
                List<?> rest = listed
                        ? ((List<?>) value)
                                .stream()
                                        .filter(name -> probe.in(site, name).equals(name))
                                        .toList()
                        : List.of();
                boolean idle = rest.isEmpty() || isStraight(model, site);
                if (idle && !site.refers().isEmpty() && needed.test(site) && gone.add(site.item())) {
                    waiting.add(site.item());
                }
                (listed ? shortened : broken).add(site.item());
                return listed ? rest : value;
            });
            left = ModelEdits.remove(ParallelLists.follow(model, left), item);
        }
        shortened.removeAll(gone);
        broken.removeAll(gone);
        gone.removeAll(items);
        return new Removal(left, gone, shortened, broken);
    }

    public boolean affectsOthers() {
        return !alsoRemoved.isEmpty() || !shortened.isEmpty() || !broken.isEmpty();
    }

    /** A stay or a strut needs both its ends. */
    private static boolean isStraight(Model model, Rewrite.Site site) {
        return !site.item().isEmpty() && Items.get(model, site.item()) instanceof Member.Straight;
    }
}
