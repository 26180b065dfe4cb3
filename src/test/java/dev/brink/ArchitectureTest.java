package dev.brink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses BRINK = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.brink");

    /** From the top. A package may use only those in the rows below its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("ui", "cli", "api"),
            List.of("edit", "export"),
            List.of("report"),
            List.of("io", "render"),
            List.of("analysis"),
            List.of("structure", "ground", "reliability"),
            List.of("model", "result", "optimize"),
            List.of("mesh"),
            List.of("numeric"));

    /** Calls that use the default locale or character set, by their full signatures. */
    private static final Pattern LOCALE_DEPENDENT = Pattern.compile(String.join(
            "|",
            "java.lang.String.(toLowerCase|toUpperCase|getBytes)\\(\\)",
            "java.lang.String.formatted\\(.*",
            "java.lang.String.<init>\\(\\[B(, int, int)?\\)",
            "java.(lang.String|io.PrintStream|io.PrintWriter).(format|printf)\\(java.lang.String.*",
            "java.text.(NumberFormat|DecimalFormat|DateFormat|Collator).get\\w*Instance\\(\\)",
            "java.text.(DecimalFormat|SimpleDateFormat|MessageFormat).<init>\\((java.lang.String)?\\)",
            "java.text.MessageFormat.format\\(java.lang.String.*",
            "java.time.format.DateTimeFormatter.ofPattern\\(java.lang.String\\)",
            "java.util.(Scanner|Formatter).<init>\\((?!.*Locale).*",
            "java.io.(FileReader|FileWriter|InputStreamReader|OutputStreamWriter).<init>\\((?!.*Charset).*",
            "java.(util.Locale.getDefault|nio.charset.Charset.defaultCharset)\\(.*",
            "javafx.beans.binding.Bindings.format\\(java.lang.String.*",
            "javafx..*.asString\\(java.lang.String\\)",
            "javafx.util.converter.NumberStringConverter.<init>\\((java.lang.String)?\\)"));

    @Test
    void everyPackageHasALayer() {
        classes()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .and()
                .doNotHaveFullyQualifiedName("dev.brink.package-info")
                .should()
                .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
                .check(BRINK);
    }

    @Test
    void packagesUseOnlyTheLayersBelow() {
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                Stream<String> forbidden = LAYERS.subList(0, row + 1).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(forbidden))
                        .orShould()
                        .dependOnClassesThat()
                        .belongToAnyOf(Main.class)
                        .allowEmptyShould(true)
                        .check(BRINK);
            }
        }
    }

    @Test
    void solversKnowNothingOfModels() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("structure", "ground", "reliability")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.brink.model..")
                .allowEmptyShould(true)
                .check(BRINK);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.brink.(**)").should().beFreeOfCycles().check(BRINK);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.brink.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxyz3d..", "org.controlsfx..", "atlantafx..", "org.kordamp..")
                .check(BRINK);
    }

    @Test
    void nothingDependsOnTheLocale() {
        DescribedPredicate<JavaAccess<?>> localeDependent = DescribedPredicate.describe(
                "the default locale or character set is used",
                access -> LOCALE_DEPENDENT
                        .matcher(access.getTarget().getFullName())
                        .matches());
        noClasses().should().accessTargetWhere(localeDependent).check(BRINK);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "dev.brink." + name + "..").toArray(String[]::new);
    }
}
