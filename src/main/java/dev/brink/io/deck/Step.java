package dev.brink.io.deck;

import java.util.List;
import java.util.Set;

/** One step of a deck as it is written: what it does, and the cards that load and hold it. */
final class Step {
    static final Set<String> ACTIONS = Set.of("BOUNDARY", "CLOAD", "DLOAD", "DSLOAD");

    final Card card;
    final Card procedure;
    final List<Card> actions;
    final boolean nonlinear;

    /** Once a step has asked for large displacements, all later ones have them. */
    Step(Card card, List<Card> cards, boolean afterNonlinear) {
        this.card = card;
        card.allow("NAME", "NLGEOM", "INC", "PERTURBATION", "AMPLITUDE=RAMP", "UNSYMM", "EXTRAPOLATION", "CONVERTSDI");
        actions = cards.stream()
                .filter(inner -> ACTIONS.contains(inner.keyword()))
                .toList();
        List<Card> others = cards.stream()
                .filter(inner -> !ACTIONS.contains(inner.keyword()))
                .toList();
        if (others.size() != 1) {
            throw card.fault("needs one *STATIC or one *BUCKLE");
        }
        procedure = others.get(0);
        procedure.allow("SOLVER", "EIGENSOLVER", "DIRECT", "RIKS");
        if (afterNonlinear && card.word("NLGEOM").equals("NO") && !isPerturbation()) {
            throw card.fault("cannot turn NLGEOM off again");
        }
        nonlinear = !isPerturbation()
                && (afterNonlinear
                        || (card.has("NLGEOM") && !card.word("NLGEOM").equals("NO")));
        if (isRiks() && !nonlinear) {
            throw procedure.fault("with RIKS is supported only in a step with NLGEOM");
        }
    }

    boolean isBuckling() {
        return procedure.is("BUCKLE");
    }

    boolean isRiks() {
        return procedure.has("RIKS");
    }

    /** Whether it has only its own loads, and leaves none behind. */
    boolean isPerturbation() {
        return isBuckling() || card.has("PERTURBATION");
    }

    Row.Values data() {
        return procedure.firstRow().values(8);
    }

    double period() {
        double period = isBuckling() ? 0 : data().real(1, 0);
        return period > 0 ? period : 1;
    }
}
