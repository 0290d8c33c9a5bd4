package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Gives its tests a headless Chromium that can resolve no host, and checks that the page caused no error. */
abstract class InChromium {
    ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--window-size=1400,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .withEnvironment(Map.of("TZ", "Asia/Kathmandu"))
                        .build(),
                options);
    }

    @AfterEach
    void thereWasNoErrorAndNoRequest() {
        try {
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            assertThat(browser.manage().logs().get("performance").getAll())
                    .extracting(LogEntry::getMessage)
                    .filteredOn(event -> event.contains("Network.requestWillBeSent\""))
                    .isNotEmpty()
                    .noneMatch(event -> event.matches(".*\"url\":\"(https?|wss?):.*"));
        } finally {
            browser.quit();
        }
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }
}
