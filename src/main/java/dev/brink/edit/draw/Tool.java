package dev.brink.edit.draw;

import dev.brink.edit.Discipline;
import java.util.List;

/** What clicks on the drawing do. */
public enum Tool {
    SELECT("Select", 'V', 0, "Click or drag a box to select, and drag a corner to move it.", ""),
    POLYLINE(
            "Polyline",
            'P',
            0,
            "Close it to make a shape, or run it across one to split that.",
            "Next corner. Click the first to close; Enter ends the line."),
    RECTANGLE("Rectangle", 'R', 2, "From one corner to the opposite one.", "Opposite corner, or type @width, height."),
    CIRCLE("Round hole", 'C', 2, "Its centre, and then a point of its rim.", "A point of the rim, or type the radius."),
    HOLE(
            "Hole or notch",
            'H',
            0,
            "A polygon to cut out. It may reach over an edge.",
            "Next corner. Click the first, or press Enter, to close."),
    CORNER("Split an edge", 'S', 1, "Adds a corner where you click on an edge.", ""),
    LINE(
            "Line",
            'L',
            0,
            "A named line, to make a joint or a thin wall of. It cuts no region.",
            "Next point. Enter ends the line."),
    FOOTING(
            "Rigid footing",
            'G',
            2,
            "From one point of the ground's outline to another.",
            "Its other end, or type its width."),
    BLOCK(
            "Rigid block",
            'B',
            0,
            "A wall or a footing with a shape and a weight.",
            "Next corner. Click the first, or press Enter, to close."),
    WATER(
            "Water table",
            'W',
            0,
            "Draw it from side to side. It stays level beyond its ends.",
            "Next point. Enter ends the line."),
    EXTRUDE(
            "Extrude",
            'E',
            0,
            "Draw the mid-line of a channel, angle or box, and give its length.",
            "Next point of the profile. Enter ends it."),
    REVOLVE(
            "Revolve",
            'O',
            0,
            "Draw a profile, to be turned about the plane's upright axis.",
            "Next point of the profile. Enter ends it."),
    POINT("Point", 'N', 1, "A named point on the geometry, to hold, load or watch.", ""),
    ANCHOR(
            "Anchor",
            'K',
            2,
            "Its place on plan, and then its height.",
            "Move up or down and click, or type its height.");

    private final String label;
    private final char key;
    private final int clicks;
    private final String doc;
    private final String next;

    Tool(String label, char key, int clicks, String doc, String next) {
        this.label = label;
        this.key = key;
        this.clicks = clicks;
        this.doc = doc;
        this.next = next;
    }

    public static List<Tool> of(Discipline discipline) {
        return switch (discipline) {
            case GROUND -> List.of(SELECT, POLYLINE, RECTANGLE, CIRCLE, HOLE, CORNER, LINE, FOOTING, BLOCK, WATER);
            case STEEL -> List.of(SELECT, POLYLINE, RECTANGLE, CIRCLE, HOLE, CORNER, EXTRUDE, REVOLVE, POINT);
            case FABRIC -> List.of(SELECT, ANCHOR, POLYLINE, RECTANGLE, CIRCLE, CORNER, REVOLVE, POINT);
        };
    }

    public String label() {
        return label;
    }

    public char key() {
        return key;
    }

    public String doc() {
        return doc;
    }

    /** Whether it draws a line of any number of points. */
    public boolean isOpenEnded() {
        return clicks == 0 && this != SELECT;
    }

    int clicks() {
        return clicks;
    }

    String next() {
        return next;
    }
}
