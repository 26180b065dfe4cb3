package dev.brink.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What programs that use the API can count on. */
class PromiseTest {
    @Test
    void theSampleInTheManualCompilesAndFindsThePublishedLimit(@TempDir Path folder)
            throws IOException, InterruptedException {
        String sample = Files.readString(Path.of("docs/api.md")).split("```(java)?", -1)[1];
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Files.writeString(folder.resolve("Roof.java"), sample).toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(printed).isZero();
        // Sze, Liu and Lo (2004).
        assertThat(Double.parseDouble(printed.split("Limit factor:", -1)[1])).isCloseTo(0.1953, withinPercentage(2));
    }

    @Test
    void everyPromisedSignatureStandsAndNoneShowsAnInternalType() throws IOException {
        List<String> signatures = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackagesOf(Study.class).stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(PromiseTest::signatures)
                        .filter(signature -> signature.startsWith("public "))
                        .map(signature -> signature.replaceAll("\\b(dev\\.brink\\.api|java\\.[a-z.]+)\\.", ""))
                        .sorted()
                        .toList();

        assertThat(signatures).noneMatch(signature -> signature.contains("dev.brink."));
        // Lines are added to this file, and never changed or removed.
        assertThat(signatures).containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getDeclaredConstructors()).map(member -> member.toGenericString()),
                        Stream.of(type.getDeclaredMethods()).map(member -> member.toGenericString()),
                        Stream.of(type.getDeclaredFields()).map(member -> member.toGenericString()))
                .flatMap(members -> members);
    }
}
