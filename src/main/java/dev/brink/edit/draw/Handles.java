package dev.brink.edit.draw;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.model.BadValueException;
import dev.brink.model.Load;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The points that an item is drawn through. They are found by the shape of its record. */
final class Handles {
    private static final List<String> SECTIONS =
            List.of("regions", "holes", "lines", "geometry", "cutouts", "points", "anchors");

    private Handles() {}

    static List<String> items(Model model) {
        Stream<String> blocks = model.blocks().keySet().stream().map(name -> "bodies." + name);
        Stream<String> waters =
                Items.in(model, "loads").stream().filter(item -> Items.get(model, item) instanceof Load.Water);
        return Stream.of(SECTIONS.stream().flatMap(section -> Items.in(model, section).stream()), blocks, waters)
                .flatMap(items -> items)
                .toList();
    }

    /** None where one of them has no value. */
    static List<Spot> of(Scope scope, String item) {
        Object record = Items.get(scope.model(), item);
        Object value =
                slot(record).map(slot -> slot.valueIn(record)).orElse(record instanceof Triple ? record : List.of());
        try {
            return (value instanceof List<?> list ? list : List.of(value))
                    .stream().map(point -> Spot.read(scope, point)).toList();
        } catch (BadValueException e) {
            return List.of();
        }
    }

    static Model set(Model model, String item, List<Spot> spots) {
        return Items.put(model, item, with(Items.get(model, item), spots));
    }

    static Edit set(Edit added, List<Spot> spots) {
        return new Edit(set(added.model(), added.item(), spots), added.item());
    }

    static Object with(Object record, List<Spot> spots) {
        if (record instanceof Triple) {
            return spots.get(0).written();
        }
        Slot slot = slot(record).orElseThrow();
        List<Object> points = spots.stream()
                .<Object>map(spot -> leaf(slot) == Shape.Leaf.PAIR ? spot.pair() : spot.written())
                .toList();
        return RecordShape.with(
                Object.class, record, slot.name(), slot.shape() instanceof Shape.ListOf ? points : points.get(0));
    }

    /** Whether its points are the corners of a ring, of any number. */
    static boolean isRing(Object record) {
        return slot(record)
                .filter(slot -> slot.name().equals("corners") && slot.key().count() == 0)
                .isPresent();
    }

    /** Whether its points are those of an open line in the plane of the ground. */
    static boolean isLine(Object record) {
        return !isRing(record)
                && slot(record)
                        .filter(slot -> slot.shape().equals(new Shape.ListOf(Shape.Leaf.PAIR)))
                        .isPresent();
    }

    private static Optional<Slot> slot(Object record) {
        return record instanceof Triple
                ? Optional.empty()
                : RecordShape.of(record.getClass()).slots().stream()
                        .filter(slot -> slot.key().dimension() == Dimension.LENGTH && slot.valueIn(record) != null)
                        .filter(slot -> leaf(slot) == Shape.Leaf.PAIR || leaf(slot) == Shape.Leaf.TRIPLE)
                        .findFirst();
    }

    private static Shape leaf(Slot slot) {
        return slot.shape() instanceof Shape.ListOf list ? list.item() : slot.shape();
    }
}
