package dev.brink.mesh.solid;

/** Tetrahedra that do not make a mesh. The message names the place, for the user to read. */
public final class FaultyMeshException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    FaultyMeshException(String message) {
        super(message);
    }
}
