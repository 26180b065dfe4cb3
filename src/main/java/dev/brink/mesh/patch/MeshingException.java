package dev.brink.mesh.patch;

/** Geometry that cannot be meshed, with the name of the patch, point or hole at fault. */
public final class MeshingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What has to change. */
    public enum Subject {
        SHAPE,
        FINENESS,
        POINT,
        HOLE
    }

    private final Subject subject;
    private final String name;
    private final String reason;

    MeshingException(Subject subject, String name, String reason) {
        super(name + ": " + reason);
        this.subject = subject;
        this.name = name;
        this.reason = reason;
    }

    MeshingException(Sheet sheet, String reason) {
        this(Subject.SHAPE, sheet.name(), reason);
    }

    public Subject subject() {
        return subject;
    }

    public String name() {
        return name;
    }

    public String reason() {
        return reason;
    }
}
