package dev.brink.io.deck;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A deck's material: isotropic, the same at every temperature, and perhaps plastic. */
final class Substance {
    static final Set<String> OPTIONS = Set.of("ELASTIC", "PLASTIC", "DENSITY");

    final Card card;
    double modulus = Double.NaN;
    double poisson;
    double density = Double.NaN;
    final List<Double> stresses = new ArrayList<>();
    final List<Double> strains = new ArrayList<>();

    private final Set<String> given = new HashSet<>();

    Substance(Card card) {
        card.allow("NAME");
        this.card = card;
    }

    /** Takes one of the {@link #OPTIONS}. */
    void add(Card option) {
        if (!given.add(option.keyword())) {
            throw option.fault("is given twice for one material");
        }
        if (option.is("ELASTIC")) {
            option.allow("TYPE=ISO", "TYPE=ISOTROPIC");
            Row.Values values = option.onlyRow().values(2, 3);
            modulus = values.real(0);
            poisson = values.real(1, 0);
        } else if (option.is("DENSITY")) {
            option.allow();
            density = option.onlyRow().values(1, 2).real(0);
        } else {
            addHardening(option);
        }
    }

    boolean yields() {
        return !stresses.isEmpty();
    }

    /** Beyond its table the stress stays as it is, in both solvers and in Brink. */
    private void addHardening(Card option) {
        option.allow("HARDENING=ISOTROPIC");
        double temperature = option.firstRow().values(2, 3).real(2, 0);
        for (Row row : option.rows().isEmpty() ? List.of(option.firstRow()) : option.rows()) {
            Row.Values values = row.values(2, 3);
            if (values.real(2, 0) != temperature) {
                throw row.fault("*PLASTIC that depends on the temperature is not supported");
            }
            if (strains.isEmpty() && values.real(1, 0) != 0) {
                throw row.fault("the first plastic strain must be 0");
            }
            stresses.add(values.real(0));
            strains.add(values.real(1, 0));
        }
    }
}
