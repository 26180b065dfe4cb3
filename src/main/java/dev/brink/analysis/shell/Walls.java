package dev.brink.analysis.shell;

import dev.brink.model.Material;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.structure.material.Hardening;
import dev.brink.structure.material.VonMises;
import dev.brink.structure.shell.Layers;
import dev.brink.structure.shell.ShellSection;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns a patch's section and material into the wall that its elements have. */
final class Walls {
    private Walls() {}

    static ShellSection of(Patch patch, Scope scope) {
        Section.Shell section = sectionOf(patch, scope.model());
        Material material = materialOf(patch, scope.model());
        double modulus = scope.number(material.youngsModulus());
        double poisson = scope.number(material.poissonsRatio());
        Layers layers = material instanceof Material.Metal metal
                ? new Layers(new VonMises(modulus, poisson, hardening(metal, scope)), scope.count(section.layers()))
                : null;
        return new ShellSection(modulus, poisson, scope.number(section.thickness()), layers);
    }

    static Section.Shell sectionOf(Patch patch, Model model) {
        return (Section.Shell) Objects.requireNonNull(model.sections().get(patch.section()));
    }

    static Material materialOf(Patch patch, Model model) {
        return Objects.requireNonNull(
                model.materials().get(sectionOf(patch, model).material()));
    }

    private static Hardening hardening(Material.Metal metal, Scope scope) {
        return new Hardening(
                DoubleStream.concat(
                                DoubleStream.of(0),
                                metal.plasticStrains().stream().mapToDouble(scope::number))
                        .toArray(),
                Stream.concat(Stream.of(metal.yieldStress()), metal.stresses().stream())
                        .mapToDouble(scope::number)
                        .toArray(),
                scope.number(metal.hardening()));
    }
}
