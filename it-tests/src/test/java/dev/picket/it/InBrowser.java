package dev.picket.it;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that has a browser and a folder of its own. */
abstract class InBrowser {
    static final Path PICKET = Launch.ROOT.resolve("picket");

    WorkbenchPage page;

    @TempDir
    Path folder;

    @BeforeEach
    void startBrowser() {
        page = new WorkbenchPage(Chromium.start());
    }

    @AfterEach
    void stopBrowser() {
        if (page != null) {
            page.browser().quit();
        }
    }
}
