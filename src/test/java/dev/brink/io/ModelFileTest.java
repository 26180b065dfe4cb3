package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Validator;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static String fault(String text) {
        try {
            ModelFile file = ModelFile.parse(text);
            return Validator.check(file.model()).stream()
                    .map(problem -> file.locate(problem).text("m"))
                    .collect(Collectors.joining("\n"));
        } catch (InvalidModelException e) {
            return e.problems().get(0).text("m");
        }
    }

    /** Each case spoils the sample in one place, and that line must be the one that is named. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            brink: 1         | brink:\u00a01      | no-break
            `  rise: span`   | `\u00a0\u00a0rise: span` | no-break
            brink: 1         | brink: 2           | reads format 1, not '2'
            thickness: t}    | thicknes: t}       | sections.wall: unknown key 'thicknes'; the nearest is 'thickness'
            nu: 0.33         | nu: 0,33           | write decimals with a point
            nu: 0.33         | nu: 0.6            | materials.light.nu: must be above -1 and at most 0.5, but it is 0.6
            `, nu: 0.33`     | ``                 | the key 'nu' is missing
            E: 7e7           | E: 70 mm           | must be a stress, but '70 mm' is in mm
            E: 7e7           | E: [1]             | needs a single value
            E: 7e7           | E: !env YOUNG      | YAML tags
            E: 7e7           | E: *stiff          | aliases
            E: 7e7           | E: 7e7, E: 8e7     | 'E' is given twice
            type: shell      | type: shel         | the nearest is 'shell'
            `type: shell, `  | ``                 | the key 'type' is missing
            material: steel  | material: Steel    | unknown material 'Steel'; the nearest is 'steel'
            length: m,       | length:m,          | a space after the colon
            length: m,       | length: yd,        | choose from mm, cm, m, in, ft
            [1, 50 cm, 0]    | [1, 50 cm]         | needs three values [x, y, z], but has 2
            [1, 50 cm, 0]    | [1,5, 0]           | write decimals with a point
            [0, 0.5, 1]      | [0, 0,5]           | write decimals with a point
            [1, 50 cm, 0]    | [q, q, q]          | points.hook: unknown parameter 'q'
            divisions: [4, 6] | divisions: [4]    | needs 2 values, but has 1
            divisions: [4, 6] | divisions: [4, 6.5] | must be a whole number
            `  hook: [`      | `  my.hook: [`     | must start with a letter
            `  hook: [`      | `\thook: [`        | for indentation
            at: vault.v0     | at: vault.v2       | unknown place 'vault.v2'
            at: vault.v0     | at: vault          | 'vault' is a face, and this needs an edge
            at: vault.v0     | at: []             | name at least one place
            [snow, weight]   | [snow, snow]       | 'snow' is listed twice
            normal: y        | normal: [0, 0, 0]  | a direction cannot be zero
            rise: span/8     | rise: rise/8       | 'rise' depends on itself
            max: 0.1 m       | max: 4             | must be above min
            value: load      | value: lode        | unknown choice 'lode'
            `  twist: {`     | `  lambda: {`      | the results use this name
            values: [0.025]  | values: [1, 2]     | one value for each
            when: {span: 4}  | when: {spam: 4}    | unknown parameter 'spam'
            x: span*u        | x: span*w          | geometry.wave.x: unknown parameter 'w'
            Load test        | Load\u0007test     | control character 7
            """)
    void aFaultIsNamedOnceWithItsLine(String good, String bad, String cause) {
        String text = Samples.everyKeyText();
        long line = (text.substring(0, text.indexOf(good)) + ".").lines().count();
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(fault(text.replace(good, bad).replace("\n", lineEnd)))
                    .startsWith("m:" + line + ": ")
                    .contains(cause)
                    .hasLineCount(1);
        }
    }

    @Test
    void theManualsModelIsSound() {
        String page = TextFiles.read(Path.of("docs/model-file.md"));
        assertThat(fault(page.split("```(yaml)?", -1)[1])).isEmpty();
    }

    @Test
    void aListMayDoWithoutSpacesAltogether() {
        assertThat(ModelFile.parse("brink: 1\npoints: {p: [1,5,\n  0]}").model())
                .isEqualTo(ModelFile.parse("brink: 1\npoints: {p: [1, 5, 0]}").model());
    }

    @Test
    void saysWhatIsWrongWithAWholeFile() {
        assertThat(fault("# nothing\n")).contains("empty");
        assertThat(fault("a,b\n1,2\n")).contains("not a Brink model");
        assertThat(fault("brink: 1\n---\nbrink: 1\n")).startsWith("m:2: a second YAML document");
        assertThat(fault("brink: 1\ntitle: 'open\n\n")).contains("not valid YAML", "from line 2");
        assertThat(fault("brink: 1\nnotes: " + "[".repeat(5000))).isEqualTo("m:2: nested more than 64 deep");
        assertThat(fault(Samples.everyKeyText().replace("units: {length: m, force: kN}", "")))
                .contains("must state its units");
    }

    @Test
    void reportsEveryFaultOfMeaningAtOnce() {
        assertThat(fault(Samples.everyKeyText().replace("nu: 0.33", "nu: 1").replace("steps: 8", "steps: 0")))
                .hasLineCount(2);
    }

    @Test
    void aDirectionMayBeMadeOfLengths() {
        assertThat(fault(Samples.everyKeyText().replace("zero: [1, 1, 0]", "zero: [t, 5 mm, 0]")))
                .isEmpty();
    }

    @Test
    void damagedFilesGiveAModelOrAMessage() {
        String text = Samples.everyKeyText();
        String marks = "[]{},:-'\"#&*!|>%\\\n\t 0e.()^/";
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            int at = random.nextInt(text.length() - 9);
            String damaged = text.substring(0, at)
                    + marks.charAt(random.nextInt(marks.length()))
                    + text.substring(at + random.nextInt(9));
            refused += fault(damaged).isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(200, 399);
    }

    @Test
    void opensAFileOrAnExample(@TempDir Path folder) {
        assertThat(ModelFile.open("hinged-roof").model().title()).isEqualTo("Hinged roof");
        assertThatThrownBy(() -> ModelFile.open("hinged-rof")).hasMessageContaining("the nearest is 'hinged-roof'");
        assertThatThrownBy(() -> ModelFile.open("absent.brink.yaml")).hasMessageContaining("no such file");
        assertThatThrownBy(() -> ModelFile.open(folder.toString())).hasMessageContaining("a folder");
        assertThatThrownBy(() -> ModelFile.open("a\0b")).hasMessageContaining("not a usable file name");
    }
}
