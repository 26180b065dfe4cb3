package dev.brink.structure.system;

import java.util.List;

/** A restraint that asks of a node what the others there forbid. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Restraint restraint;
    private final transient List<Restraint> others;

    ConflictException(Restraint restraint, List<Restraint> others) {
        super(restraint.owner() + " contradicts another restraint");
        this.restraint = restraint;
        this.others = List.copyOf(others);
    }

    public Restraint restraint() {
        return restraint;
    }

    public List<Restraint> others() {
        return others;
    }
}
