package fibsearch.browser;

import static fibsearch.Problems.ASSIGNMENT_TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import fibsearch.problem.Example;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class SearchPageIT extends PageDriver {
    @Test
    void opensFromDiskOnTheAssignmentSolvedAndProved() {
        browser.get(Path.of("target/web/index.html").toAbsolutePath().toUri().toString());
        assertThat(rows("#trace")).isEqualTo(ASSIGNMENT_TABLE.lines().toList());
        assertThat(text("#answer")).contains("0.520588", "1.901132", "[0.505882, 0.535294]", "21/34");
        assertThat(shown("#reading msqrt mfrac")).isTrue();
        assertThat(text("#trace tr:nth-child(2) .reused")).isEqualTo("0.491176");
        assertThat(text("#trace .dropped")).isEqualTo("0.800000");
        assertThat(number("return document.querySelector('#controls').getBoundingClientRect().bottom"))
                .isLessThan(768);
        awaitProof();
        assertThat(text("#proof")).contains("Proved", "0.52408559381789");
    }

    @Test
    void solvesAsYouTypeAndTheUrlKeepsUp() {
        open("f=x^2&a=0&b=13&n=6");
        type("[name=f]", "(x-4)^2 + 1");
        press("#decimals", "1");
        browser.navigate().refresh();
        assertThat(rows("#trace").get(1)).isEqualTo("1,0.0,13.0,5.0,8.0,2.0,17.0,13.0");
        press("#stop", "grid");
        type("[name=grid]", "1");
        assertThat(rows("#trace").get(0)).contains("i₁");
        assertThat(text("#answer")).contains("[3, 5]", "2.0 and 2.0");
        while (!value("[name=f]").equals("x^2")) {
            browser.navigate().back();
        }
        assertThat(rows("#trace").get(1)).contains("25.0");
    }

    @Test
    void aBadFieldIsMarkedAndTheLastResultStaysStale() {
        open("");
        paste("[name=f]", "1+sinn(x)");
        assertThat(text("#refusal[role=alert]")).contains("Did you mean sin?");
        assertThat(text("#refusal mark")).isEqualTo("s");
        assertThat(value("[name=f][aria-invalid=true]")).isEqualTo("1+sinn(x)");
        assertThat(text("#result")).contains("Out of date", "0.520588");
        paste("[name=f]", "x^2");
        paste("[name=a]", "2");
        press("#refusal", "Swap");
        assertThat(value("[name=a]") + " " + value("[name=b]")).isEqualTo("0.8 2");
        assertThat(shown("#stale")).isFalse();
        assertThat(text("#warnings")).contains("left end");
    }

    @Test
    void anUndefinedValueKeepsTheRowsAndGivesNoAnswer() {
        open("f=sqrt(x-2.5)&a=0&b=13&n=6");
        assertThat(text("#refusal")).contains("x = 2.");
        assertThat(rows("#trace")).hasSize(3);
        assertThat(shown("#result")).isFalse();
    }

    @Test
    void pastesFillInOtherFieldsAndANoteOffersTheOtherReading() {
        open("");
        paste("[name=f]", "f := x -> -x^2+21.6*x+3;\nFIBSearch(f, 0, 20, .001);");
        assertThat(text("#answer")).contains("10.800154");
        paste("[name=a]", "[−1.5; 0.5]");
        assertThat(value("[name=b]")).isEqualTo("0.5");
        paste("[name=f]", "e^2x");
        press("#remarks", "Use");
        assertThat(value("[name=f]")).isEqualTo("e^2*x");
    }

    @Test
    void everyExampleSolves() {
        open("");
        for (Example example : Example.ALL) {
            click("#examples-menu summary");
            press("#examples", example.title());
            assertThat(text("#remarks")).startsWith(example.title());
            assertThat(text("#refusal")).isEmpty();
            assertThat(shown("#contours")).isEqualTo(example.title().contains("Rosenbrock"));
        }
    }

    @Test
    void stepsByButtonKeyRowAndPlay() {
        open("");
        click("#controls [data-action=first]");
        find("#controls [data-action=first]").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text("#trace [aria-current=true] th")).isEqualTo("1");
        assertThat(find("#announcement").getDomProperty("textContent")).contains("k = 1", "reused");
        assertThat(series("chart", "left probes", "points[0].x.toFixed(6)")).isEqualTo("0.417647");
        click("#trace tbody tr:nth-child(5)");
        click("#follow");
        assertThat(number("const x = Chart.getChart('chart').scales.x; return x.max - x.min"))
                .isLessThan(0.13);
        find("#slider").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text("#words h2")).isEqualTo("k = 5");
        click("#play");
        assertThat(text("#play")).isEqualTo("Pause");
        await("the end of play", () -> text("#play").equals("Play"));
        assertThat(text("#words")).contains("The search ends");
    }

    @Test
    void aPoleIsNotJoinedUp() {
        open("f=1/(x-1.1)&a=0&b=2&n=6");
        assertThat(series("chart", "curve", "points.filter(p => Number.isNaN(p.y)).length"))
                .isEqualTo(1L);
    }

    @Test
    void aMissedNeedleIsDrawnAndOneClickSearchesIt() {
        open("f=(x-0.2)^2-exp(-((x-0.7123)*10^7)^2)&a=0&b=1&n=12");
        awaitProof();
        assertThat(text("#proof")).contains("more than one valley", "global one is at 0.712");
        assertThat(series("chart", "curve", "points.some(p => p.y < -0.7)")).isEqualTo(true);
        press("#proof", "Search");
        awaitProof();
        assertThat(text("#proof")).startsWith("Proved");
    }

    @Test
    void rowsThatRoundingDecidedAreMarked() {
        open("f=1000+(x-0.3)^4&a=0&b=1&tol=1e-6");
        awaitProof();
        assertThat(text("#proof")).startsWith("Rounding decided");
        assertThat(browser.findElements(By.cssSelector("#trace .doubtful"))).hasSizeBetween(5, 20);
    }

    @Test
    void comparesAllFiveMethods() {
        open("f=cos(x)&a=0&b=6&tol=1e-5");
        press("#tabs", "Compare");
        awaitProof();
        assertThat(rows("#rivals")).hasSize(6).noneMatch(row -> row.contains("unknown"));
        assertThat(rows("#rivals").get(1)).startsWith("Fibonacci (optimal),29,");
        assertThat(text("#compare-verdict")).contains("Fewest evaluations here: Brent.");
        assertThat(series("compare-chart", "Kiefer’s bound", "(10 ** points[5].y).toFixed(6)"))
                .isEqualTo("0.461538");
        press("#rival", "Brent");
        assertThat(text("#rival-trace")).contains("parabola");
    }

    @Test
    void learnUsesTheCurrentProblem() {
        open("panel=learn");
        assertThat(text("#learn-reuse")).contains("34 cells have probes after 13 and 21");
        assertThat(rows("#books")).contains("Deb,34/55,8,0.0182,left");
        press("#books", "Deb");
        assertThat(text("#answer")).contains("0.527273");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f=<img src=x onerror=document.title=1>&a=<b>&b=1&n=5",
                "f=x&a=0&b=1&n=5&convention=<b>&step=<b>&show=inputs,table,<b>",
                "f=abs(x)&a=-1e308&b=1.7e308&n=5000&step=2900&follow=1",
                "f=x^2&a=0&b=5e-324&n=9",
                "f=1e308x&a=-9&b=9&n=9",
                "f=x&a=1&b=1.0000000000000004&n=60&follow=1",
                "f=7&a=1&b=1&grid=1",
                "f=x+y&a=0&b=1e308&n=5&base=0,0&direction=1e9,1"
            })
    void extremeLinksOpenInEveryPanelAndInjectNothing(String fields) {
        for (String panel : new String[] {"search", "compare", "check", "learn"}) {
            open(fields + "&panel=" + panel);
            assertThat(browser.findElements(By.cssSelector("main b, main img"))).isEmpty();
            assertThat(text("#refusal") + text("#answer")).isNotEmpty().doesNotContain("NaN");
        }
    }
}
