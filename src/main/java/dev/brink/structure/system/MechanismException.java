package dev.brink.structure.system;

/** A structure that cannot carry load, because it can move without straining. */
public final class MechanismException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Mechanism mechanism;

    public MechanismException(Mechanism mechanism) {
        super("free to " + mechanism.motion());
        this.mechanism = mechanism;
    }

    public Mechanism mechanism() {
        return mechanism;
    }
}
