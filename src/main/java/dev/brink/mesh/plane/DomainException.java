package dev.brink.mesh.plane;

/** A domain that cannot be meshed, with the name of the feature at fault. */
public final class DomainException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String feature;
    private final String reason;

    DomainException(Feature feature, String reason) {
        super(feature.name() + ": " + reason);
        this.feature = feature.name();
        this.reason = reason;
    }

    public String feature() {
        return feature;
    }

    public String reason() {
        return reason;
    }
}
