package lamp.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in a browser. With -Dlamp.screenshots=FOLDER, each page's pictures are kept. */
abstract class BrowserChecks {
  private static final int PHONE = 360;
  private static final int DESK = 1100;

  /** The text of every part of a figure that lies outside the figure. */
  private static final String CLIPPED =
      """
      [...document.querySelectorAll('svg > :not(title)')].filter(part => {
        const inner = part.getBoundingClientRect(), outer = part.parentNode.getBoundingClientRect();
        return inner.left < outer.left - 1 || inner.right > outer.right + 1
            || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
      }).map(part => part.outerHTML).join()
      """;

  /** Each two level texts of a figure that run into each other. */
  private static final String OVERLAPPING =
      """
      [...document.querySelectorAll('svg')].flatMap(figure => {
        const texts = [...figure.querySelectorAll('text:not([transform*=rotate])')]
            .map(text => ({words: text.textContent, box: text.getBoundingClientRect()}));
        return texts.flatMap((one, at) => texts.slice(at + 1)
            .filter(({box}) => box.left < one.box.right && one.box.left < box.right
                && box.top < one.box.bottom - 3 && one.box.top < box.bottom - 3)
            .map(other => one.words + ' and ' + other.words));
      }).join()
      """;

  /**
   * How far the page is wider than the screen, and each picture that was shrunk by over a fifth.
   */
  private static final String SQUEEZED =
      """
      [document.documentElement.scrollWidth - innerWidth, ...[...document.querySelectorAll('svg')]
          .filter(e => e.getClientRects().length
              && e.getBoundingClientRect().width < 0.8 * e.getAttribute('width'))
          .map(e => e.closest('figure').id)].join()
      """;

  @TempDir static Path folder;
  static Browser browser;

  @AfterAll
  static void stop() throws InterruptedException {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  /** Checks that the page asks for nothing else, has no error, and hides no text on any screen. */
  static void open(String name, Report report) throws Exception {
    if (browser == null) {
      Path profile = Files.createDirectories(folder.resolve("profile"));
      browser = new Browser(profile);
      browser.connect(profile);
    }
    Path page = folder.resolve(name + ".html");
    report.write(page);
    browser.open(page);
    String pictures = System.getProperty("lamp.screenshots");
    for (int width : new int[] {PHONE, DESK}) {
      browser.resize(width);
      if (pictures != null) {
        browser.screenshot(
            Files.createDirectories(Path.of(pictures)).resolve(name + "-" + width + ".png"));
      }
      assertEquals("", browser.evaluate(CLIPPED).getAsString());
      assertEquals("", browser.evaluate(OVERLAPPING).getAsString());
      if (width == PHONE) {
        assertEquals("0", browser.evaluate(SQUEEZED).getAsString());
      }
    }

    assertEquals(1, browser.events("Network.requestWillBeSent").size());
    assertEquals(List.of(), browser.events("Log.entryAdded"));
    assertEquals(List.of(), browser.events("Runtime.exceptionThrown"));
  }
}
