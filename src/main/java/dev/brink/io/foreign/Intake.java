package dev.brink.io.foreign;

import dev.brink.io.ModelDraft;
import dev.brink.io.Numerals;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Units;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Gathers a model, and what its user should be told, while a file is read. */
public final class Intake {
    /** The most members of sets, and other things that a few words can multiply, that one file may call for. */
    private static final long MOST_WORK = 20L * StoredMesh.MOST_ELEMENTS;

    private static final int MOST_LISTED = 30;

    private final ModelDraft model = new ModelDraft();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private Units units = new Units("m", "kN");
    private boolean unitsStated;
    private long work;

    public Intake(String title) {
        model.set("title", title);
    }

    public ModelDraft model() {
        return model;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes something in the file that does not bear on the answer. */
    public void ignore(String what) {
        if (ignored.size() < MOST_LISTED) {
            ignored.add(
                    what.length() > 40 || what.chars().anyMatch(Character::isISOControl) ? Numerals.quote(what) : what);
        } else if (!ignored.contains(what)) {
            ignored.add("others");
        }
    }

    public void stateUnits(Units stated) {
        units = stated;
        unitsStated = true;
    }

    public void guessUnits(Units guess) {
        units = unitsStated ? units : guess;
    }

    /** Counts work that is about to be done, and that the size of the file does not bound. */
    public void spend(long amount, Function<String, InvalidModelException> fault) {
        work += amount;
        if (work > MOST_WORK) {
            throw fault.apply(
                    "the file's sets, groups or blocks expand to more than the limit of " + MOST_WORK + " members");
        }
    }

    public Imported finish() {
        if (!ignored.isEmpty()) {
            warn("Passed over, since they do not bear on the answer: " + String.join(", ", ignored) + ".");
        }
        if (!unitsStated) {
            warn("The file states no units, so they are labelled " + units.length() + " and " + units.force()
                    + ". Changing the model's units changes no number.");
        }
        model.setUnits(units);
        model.set("notes", String.join("\n\n", warnings));
        return new Imported(model.finish(), List.copyOf(warnings));
    }
}
