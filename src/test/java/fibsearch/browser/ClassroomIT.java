package fibsearch.browser;

import static fibsearch.Problems.ASSIGNMENT_TABLE;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ClassroomIT extends PageDriver {
    @Test
    void everyTextExportReadsBackAsMatching() throws IOException {
        open("panel=check");
        Map<String, String> files = Map.of(
                "CSV", ".csv", "Markdown", ".md", "LaTeX table", "-table.tex", "LaTeX worked", ".tex", "JSON", ".json");
        for (Map.Entry<String, String> format : files.entrySet()) {
            Path file = export(format.getKey(), format.getValue());
            assertThat(file).content().contains("sqrt(", "0.520588");
            type("#table-text", "");
            find("#table-file").sendKeys(file.toString());
            await(format.getKey(), () -> text("#check-verdict").contains("matches in all 7 rows"));
        }
        String problem = JsonParser.parseString(Files.readString(folder.resolve("fibonacci-search.json")))
                .getAsJsonObject()
                .get("problem")
                .toString();
        Chromium.openLibrary();
        assertThat(Chromium.run("return FibSearch.solve(" + problem + ").x.toFixed(6)"))
                .isEqualTo("0.520588");
    }

    @Test
    void theChartIsExportedOnALightGroundEvenInTheDark() throws IOException {
        Chromium.emulate(360, 640, "dark");
        open("");
        var image = ImageIO.read(export("Chart", ".png").toFile());
        assertThat(image.getWidth()).isEqualTo(1440);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(pixels[0]).isEqualTo(0xFFFDFCF9);
        assertThat(java.util.Arrays.stream(pixels).anyMatch(pixel -> pixel == 0xFF00639B))
                .as("a probe is drawn")
                .isTrue();
    }

    @Test
    void copiesForASpreadsheet() {
        open("");
        browser.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        click("#export-menu summary");
        press("#exports", "Copy");
        await("the copy", () -> text("#toast").startsWith("Copied"));
        assertThat(Chromium.run("return navigator.clipboard.readText()")
                        .toString()
                        .replace("\r", ""))
                .contains(ASSIGNMENT_TABLE.replace(',', '\t'));
    }

    @Test
    void printsTheWorkedSolutionAlone() {
        open("");
        Chromium.run("dispatchEvent(new Event('beforeprint'))");
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(text("body"))
                .startsWith("Problem")
                .contains("k = 6.", "Answer", "0.520588")
                .doesNotContain("Examples");
        assertThat(rows("#printout table")).isEqualTo(ASSIGNMENT_TABLE.lines().toList());
    }

    @Test
    void findsTheSlipInAPastedTableAndOffersTheFix() {
        open("panel=check");
        paste("#table-text", ASSIGNMENT_TABLE.replace("1.911510", "1.921510"));
        assertThat(text("#check-verdict")).contains("row 4", "should be 1.911510");
        assertThat(text("#marked .wrong")).contains("1.921510");
        paste("#table-text", ASSIGNMENT_TABLE);
        type("[name=n]", "9");
        press("#check-verdict", "Use n = 8");
        assertThat(text("#check-verdict")).contains("matches");
        paste("#table-text", "<b>hello</b>");
        assertThat(text("#check-error")).contains("No rows");
    }

    @Test
    void opensAUtf16File() throws IOException {
        open("panel=check");
        upload("#table-file", ASSIGNMENT_TABLE.replace(',', '\t').getBytes(UTF_16));
        await("the verdict", () -> text("#check-verdict").contains("matches"));
        assertThat(value("#table-text")).startsWith("k\tx");
    }

    @Test
    void checksATableFilledInByHandWithoutGivingAnswersAway() {
        open("f=(x-4)^2&a=0&b=10&n=4&convention=maple&panel=check");
        click("#check-hand");
        assertThat(shown("#result")).isFalse();
        find("#blank input").sendKeys("4" + Keys.TAB);
        assertThat(text("#check-verdict")).contains("Right so far");
        browser.switchTo().activeElement().sendKeys("6\t0\t9\t");
        assertThat(text("#check-verdict")).contains("f(x2) is not right").doesNotContain("should be");
        browser.navigate().refresh();
        assertThat(shown("#result")).isFalse();
        type("#blank [aria-invalid=true]", "4\t0\t10\t2\t4\t4\t0\t0\t6\t4\t4\t0\t0\t2\t6\t");
        assertThat(text("#check-verdict")).contains("matches in all 3 rows");
    }

    private Path export(String label, String ending) {
        click("#export-menu summary");
        press("#exports", label);
        return awaitDownload("fibonacci-search" + ending);
    }
}
