package fibsearch.browser;

import fibsearch.build.Server;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless browser that the tests share, and the built site served to it under a sub-path. */
public final class Chromium {
    /** The parent of the site's address, and the same folder from a second origin. */
    public static final String ORIGIN = serve();

    public static final String OTHER_ORIGIN = serve();
    public static final String SITE = ORIGIN + "web/";

    // Selenium warns of a missing DevTools binding that these tests do not use.
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static ChromeDriver driver;

    private Chromium() {}

    public static synchronized ChromeDriver driver() {
        if (driver == null) {
            driver = start();
            driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    /** Runs a function body in the page. A promise is awaited. */
    public static Object run(String script, Object... arguments) {
        return driver().executeScript(script, arguments);
    }

    /** Opens an empty page that has the library's script tag. */
    public static void openLibrary() {
        driver().get(ORIGIN
                + write(
                        "library.html",
                        "<!doctype html><link rel=icon href=data:,><script src=\"web/fibsearch.js\"></script>"));
    }

    /** Writes a page beside the site, and returns its name. */
    public static String write(String name, String html) {
        try {
            Files.writeString(Path.of("target", name), html);
            return name;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void emulate(int width, int height, String colourScheme) {
        driver().executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver().executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    }

    static Optional<File> find(String... programs) {
        return Arrays.stream(programs)
                .flatMap(program -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, program)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Installs Debian's packages, if this is root on a machine with apt, and says whether it did. */
    static boolean install(String packages) {
        if (!ROOT || find("apt-get").isEmpty()) {
            return false;
        }
        System.out.println("Installing Debian's " + packages + " for the browser tests. The log is target/apt.log.");
        try {
            String command =
                    "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "
                            + packages;
            Process apt = new ProcessBuilder("sh", "-c", command)
                    .redirectErrorStream(true)
                    .redirectOutput(new File("target/apt.log"))
                    .start();
            apt.getOutputStream().close();
            return apt.waitFor() == 0;
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static ChromeDriver start() {
        SELENIUM.setLevel(Level.SEVERE);
        if (find("chromedriver").isEmpty() && !install("chromium chromium-driver fonts-dejavu-core")) {
            System.out.println(
                    "No chromedriver is on the PATH, so Selenium Manager will find or fetch a browser and its driver.");
        }
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (ROOT) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        ChromeDriverService.Builder service = new ChromeDriverService.Builder();
        find("chromedriver").ifPresent(program -> {
            service.usingDriverExecutable(program);
            find("chromium", "chromium-browser").ifPresent(options::setBinary);
        });
        return new ChromeDriver(service.build(), options);
    }

    private static String serve() {
        try {
            return Server.serve(Path.of("target"), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
