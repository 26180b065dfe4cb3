package dev.brink.io.deck;

import dev.brink.io.Numerals;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the rows of *CLOAD, *DLOAD and *DSLOAD as loads on single nodes and elements. */
final class LoadCards {
    /** The types of spread load. Each replaces only itself. */
    private static final List<String> SPREAD = List.of("BX", "BY", "BZ", "GRAV", "TRVEC");

    private static final Pattern ON_SIDE = Pattern.compile("(P|EDNOR)([1-4])");

    private final Assembly assembly;
    private final Places places;
    private final Sections sections;
    private final Amplitudes amplitudes;

    LoadCards(Assembly assembly, Places places, Sections sections, Amplitudes amplitudes) {
        this.assembly = assembly;
        this.places = places;
        this.sections = sections;
        this.amplitudes = amplitudes;
    }

    void read(Card card, Step step, BiConsumer<LoadState.Key, LoadState.Entry> loads) {
        if (card.is("CLOAD")) {
            card.allow("OP=NEW", "OP=MOD", "AMPLITUDE");
        } else {
            card.allow("OP=NEW", "OP=MOD", "AMPLITUDE", "FOLLOWER", "CONSTANTRESULTANT");
        }
        double factor = amplitudes.factor(card, step);
        for (Row row : card.rows()) {
            boolean directed = !card.is("CLOAD")
                    && row.fields().stream()
                            .skip(1)
                            .limit(1)
                            .map(Card::key)
                            .anyMatch(Set.of("GRAV", "TRVEC")::contains);
            Row.Values values = row.values(directed ? 6 : 3);
            Line line = new Line(card, step, values, factor * values.real(2), loads);
            if (card.is("CLOAD")) {
                line.onNodes();
            } else if (card.is("DSLOAD")) {
                assembly.surface(values.word(0), row).forEach(line::onFacet);
            } else {
                line.onElements(
                        values.has(0) || !directed
                                ? assembly.elements.find("", values.word(0), row)
                                : new Sets.Chosen(
                                        "weight",
                                        IntStream.range(0, assembly.mesh.elementCount())
                                                .toArray()),
                        Card.key(values.word(1)),
                        1);
            }
        }
    }

    /** One row, with its magnitude at the end of the step. */
    private final class Line {
        private final Card card;
        private final Step step;
        private final Row.Values values;
        private final Row row;
        private final double magnitude;
        private final BiConsumer<LoadState.Key, LoadState.Entry> loads;

        Line(
                Card card,
                Step step,
                Row.Values values,
                double magnitude,
                BiConsumer<LoadState.Key, LoadState.Entry> loads) {
            this.card = card;
            this.step = step;
            this.values = values;
            this.magnitude = magnitude;
            this.loads = loads;
            row = values.row();
        }

        void onNodes() {
            int component = values.integer(1) - 1;
            if (component < 0 || component > 5) {
                throw row.fault("a load's freedom must be from 1 to 6");
            }
            Sets.Chosen nodes = assembly.nodes.find("", values.word(0), row);
            for (int node : nodes.indices()) {
                int freedom = places.freedom(node, component);
                if (magnitude != 0 && !sections.has(freedom)) {
                    throw row.fault(
                            "no element takes this load on the node at " + Numbers.format(assembly.mesh.node(node)));
                }
                LoadState.Carrier carrier = freedom % 6 < 3 ? LoadState.Carrier.FORCE : LoadState.Carrier.MOMENT;
                add(carrier, freedom / 6, freedom % 3, Vec3.axis(freedom % 3).times(magnitude), nodes.name());
            }
        }

        /** A pressure pushes on its surface: against the normal on the positive one. */
        void onFacet(Assembly.Facet facet) {
            String type = Card.key(values.word(1));
            Sets.Chosen elements =
                    new Sets.Chosen(values.word(0), facet.chosen().indices());
            boolean face = Set.of("SPOS", "SNEG").contains(facet.face());
            if (facet.ofNodes() || !(face || facet.face().matches("[SE][1-4]"))) {
                throw row.fault("a load on this kind of surface is not supported");
            }
            boolean opposed = facet.face().equals("SPOS") && type.equals("P");
            onElements(elements, face ? type : type + facet.face().charAt(1), opposed ? -1 : 1);
        }

        void onElements(Sets.Chosen elements, String type, int sign) {
            Matcher onSide = ON_SIDE.matcher(type);
            boolean sided = onSide.matches();
            for (int element : elements.indices()) {
                Sections.Body body = sections.of(element, row);
                boolean sheet = !body.family().isPlane() && !body.family().isTruss();
                if (SPREAD.contains(type) && (sheet || !type.equals("TRVEC"))) {
                    add(LoadState.Carrier.SPREAD, element, SPREAD.indexOf(type), spread(type, body), elements.name());
                } else if (type.equals("P") && sheet) {
                    add(LoadState.Carrier.PRESSURE, element, 0, Vec3.X.times(sign * magnitude), elements.name());
                } else if (sided
                        && !body.family().isTruss()
                        && sheet == onSide.group(1).equals("EDNOR")) {
                    double perLength = magnitude * (sheet ? 1 : body.measure());
                    add(
                            LoadState.Carrier.SIDE,
                            element,
                            Integer.parseInt(onSide.group(2)),
                            Vec3.X.times(perLength),
                            elements.name());
                } else {
                    throw row.fault("a load of type " + Numerals.quote(type) + " is not supported on these elements");
                }
            }
        }

        private Vec3 spread(String type, Sections.Body body) {
            if (type.equals("TRVEC")) {
                if (step.nonlinear
                        && !(card.word("FOLLOWER").equals("NO")
                                && card.word("CONSTANTRESULTANT").equals("YES"))) {
                    throw row.fault(
                            "with NLGEOM, a traction is supported only with FOLLOWER=NO and CONSTANT RESULTANT=YES");
                }
                return values.direction(3).times(magnitude);
            }
            if (!type.equals("GRAV")) {
                return Vec3.axis(SPREAD.indexOf(type)).times(magnitude * body.measure());
            }
            if (Double.isNaN(body.substance().density)) {
                throw row.fault("GRAV needs a *DENSITY for the material "
                        + Numerals.quote(body.substance().card.name("NAME")));
            }
            return values.direction(3).times(magnitude * body.substance().density * body.measure());
        }

        private void add(LoadState.Carrier carrier, int index, int variant, Vec3 value, String label) {
            loads.accept(new LoadState.Key(carrier, index, variant), new LoadState.Entry(value, label, row));
        }
    }
}
