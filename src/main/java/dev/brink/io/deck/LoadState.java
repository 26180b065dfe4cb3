package dev.brink.io.deck;

import dev.brink.io.foreign.Intake;
import dev.brink.numeric.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The loads that stand at the end of a step. Within a step they add up; in a later one they replace what was there. */
final class LoadState {
    /** What a load's vector is. */
    enum Carrier {
        FORCE,
        MOMENT,
        /** Its x is a pressure along the normal. */
        PRESSURE,
        /** A force per area of a cell, or per length of a bar. */
        SPREAD,
        /** Its x is a force per length on a side, into the element. */
        SIDE
    }

    /**
     * One load on one node or element.
     *
     * @param variant tells apart the loads that do not replace each other: a freedom, a side, or a type of spread load
     */
    record Key(Carrier carrier, int index, int variant) {}

    /** A load's size, the name of the set that it was put on, if any, and the row that did so. */
    record Entry(Vec3 value, String label, Row row) {
        Entry plus(Entry other, double factor) {
            return new Entry(value.plus(other.value.times(factor)), label, row);
        }
    }

    final Map<Key, Entry> entries = new LinkedHashMap<>();

    /** The loads that each keyword has made, since OP=NEW clears only those of its own. */
    private final Map<String, Map<Key, Entry>> byKeyword = new LinkedHashMap<>();

    LoadState() {}

    /** What a step leaves, that starts from another state. */
    LoadState(LoadState before, Step step, LoadCards reader, Intake intake) {
        for (String keyword : List.of("CLOAD", "DLOAD", "DSLOAD")) {
            List<Card> cards =
                    step.actions.stream().filter(card -> card.is(keyword)).toList();
            Map<Key, Entry> old = before.byKeyword.getOrDefault(keyword, Map.of());
            intake.spend(old.size(), step.card.head()::fault);
            Map<Key, Entry> own = new LinkedHashMap<>();
            for (Card card : cards) {
                reader.read(card, step, (key, entry) -> {
                    if (card.has("AMPLITUDE") && step.nonlinear && old.containsKey(key)) {
                        throw card.fault("with an AMPLITUDE is not supported for a load that an earlier step has left");
                    }
                    own.merge(key, entry, (first, second) -> first.plus(second, 1));
                });
            }
            boolean anew = cards.stream().anyMatch(card -> card.word("OP").equals("NEW"));
            Map<Key, Entry> now = new LinkedHashMap<>(anew ? Map.of() : old);
            own.forEach((key, entry) -> {
                Entry replaced = now.put(key, entry);
                if (replaced != null && !replaced.label.equals(entry.label)) {
                    intake.warn(
                            "A load replaces one that an earlier step put there through another set, as in CalculiX. "
                                    + "Abaqus may add the two.");
                }
            });
            byKeyword.put(keyword, now);
            now.forEach((key, entry) -> entries.merge(key, entry, (first, second) -> first.plus(second, 1)));
        }
    }

    /** What must be added to another state to give this one. */
    Map<Key, Entry> beyond(LoadState base) {
        Map<Key, Entry> change = new LinkedHashMap<>(entries);
        base.entries.forEach((key, old) -> change.put(
                key,
                entries.getOrDefault(key, new Entry(Vec3.ZERO, old.label, old.row))
                        .plus(old, -1)));
        change.values().removeIf(entry -> entry.value.norm() == 0);
        return change;
    }
}
