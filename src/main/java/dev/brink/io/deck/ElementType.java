package dev.brink.io.deck;

import dev.brink.io.Numerals;
import dev.brink.io.foreign.Figure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an element's type says of its shape and its behaviour. Its rule of integration is not kept. */
record ElementType(Family family, Figure figure, int nodes) {
    private static final Pattern SURFACE = Pattern.compile("(S|M3D|CPS|CPE|CAX)([34689])(?:R|R5|I|M)?H?");

    /** Each takes one keyword for its section. */
    enum Family {
        SHELL("SHELLSECTION"),
        MEMBRANE("MEMBRANESECTION"),
        PLANE_STRESS("SOLIDSECTION"),
        PLANE_STRAIN("SOLIDSECTION"),
        TRUSS("SOLIDSECTION"),
        PLANE_TRUSS("SOLIDSECTION"),
        /** Solid or axisymmetric. It can serve as ground, but a deck's analysis of it cannot be run. */
        MESH_ONLY("SOLIDSECTION");

        final String section;

        Family(String section) {
            this.section = section;
        }

        boolean isPlane() {
            return this == PLANE_STRESS || this == PLANE_STRAIN || this == PLANE_TRUSS;
        }

        boolean isTruss() {
            return this == TRUSS || this == PLANE_TRUSS;
        }
    }

    static ElementType of(Card card) {
        String type = Card.key(card.name("TYPE"));
        Matcher surface = SURFACE.matcher(type.replace("STRI3", "S3").replace("STRI65", "S6"));
        if (surface.matches()) {
            int nodes = Integer.parseInt(surface.group(2));
            Family family = switch (surface.group(1)) {
                case "S" -> Family.SHELL;
                case "M3D" -> Family.MEMBRANE;
                case "CPS" -> Family.PLANE_STRESS;
                case "CPE" -> Family.PLANE_STRAIN;
                default -> Family.MESH_ONLY;
            };
            return new ElementType(family, nodes == 3 || nodes == 6 ? Figure.TRIANGLE : Figure.QUADRILATERAL, nodes);
        }
        return switch (type) {
            case "T3D2" -> new ElementType(Family.TRUSS, Figure.LINE, 2);
            case "T2D2" -> new ElementType(Family.PLANE_TRUSS, Figure.LINE, 2);
            case "T3D3" -> new ElementType(Family.MESH_ONLY, Figure.LINE, 3);
            case "C3D4", "C3D4H" -> new ElementType(Family.MESH_ONLY, Figure.TETRAHEDRON, 4);
            case "C3D10", "C3D10H", "C3D10M", "C3D10MH" -> new ElementType(Family.MESH_ONLY, Figure.TETRAHEDRON, 10);
            default ->
                throw card.fault("of type " + Numerals.quote(type)
                        + " is not supported; use shells, membranes, trusses, plane elements or tetrahedra");
        };
    }
}
