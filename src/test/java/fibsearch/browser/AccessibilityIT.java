package fibsearch.browser;

import static fibsearch.Problems.ASSIGNMENT_TABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class AccessibilityIT extends PageDriver {
    /** 683 by 384 is a laptop's screen at 200% zoom. */
    @ParameterizedTest
    @CsvSource({"1366, 768, light", "1366, 768, dark", "360, 640, light", "683, 384, dark"})
    void everyPanelPassesAxeAndFitsItsWidth(int width, int height, String colours) throws IOException {
        Chromium.emulate(width, height, colours);
        open("step=0");
        awaitProof();
        audit("stepping");
        click("#examples-menu summary");
        audit("the examples");
        press("#examples", "Rosenbrock");
        audit("a line search");
        open("f=sin(x)+sin(10/3x)&a=0&b=7&n=3");
        awaitProof();
        audit("notes and warnings");
        paste("[name=f]", "sinn(x)");
        audit("an error");
        open("panel=compare");
        audit("compare");
        press("#tabs", "Learn");
        audit("learn");
        press("#tabs", "Check");
        paste("#table-text", ASSIGNMENT_TABLE.replace("0.535294,0.491176", "0.535994,0.491176"));
        audit("a marked table");
        click("#check-hand");
        audit("an empty table");
        click("#share");
        audit("the share dialog");
        press("#share-dialog", "Close");
        press("#tabs", "Experiment");
        audit("a new experiment");
        press("#setup", "Start");
        type("#x-value", "1" + Keys.ENTER);
        audit("a running experiment");
    }

    @Test
    void theMainJobNeedsNoMouse() {
        open("");
        new Actions(browser)
                .sendKeys(Keys.TAB, Keys.ENTER, Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform();
        assertThat(value("[name=convention]")).isEqualTo("lecture");
        assertThat(browser.switchTo().activeElement().getText()).isEqualTo("Examples");
        new Actions(browser).sendKeys(Keys.ARROW_LEFT).perform();
        assertThat(find("#announcement").getDomProperty("textContent")).startsWith("k = 5");
        assertThat(find("#chart").getAccessibleName()).contains("After 4 rows the interval is from");
    }

    private void audit(String state) throws IOException {
        if (Chromium.run("return window.axe && true") == null) {
            try (InputStream axe =
                    getClass().getResourceAsStream("/META-INF/resources/webjars/axe-core/4.6.3/axe.min.js")) {
                Chromium.run(new String(axe.readAllBytes(), UTF_8));
            }
        }
        Object violations =
                Chromium.run("return axe.run({iframes: false, preload: false, rules: {'target-size': {enabled: true}}})"
                        + ".then(r => r.violations.map(v => v.id + ' at ' + v.nodes.map(n => n.target)).join('; '))");
        assertThat(violations).as(state).isEqualTo("");
        assertThat(number("return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as("overflow in " + state)
                .isZero();
    }
}
