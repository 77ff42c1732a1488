package io.headroom.system.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** A browser tab on the dashboard, which finds things as a reader does and notes every fault. */
final class Tab {
  static final double PATIENCE_MILLIS = 60_000;

  private final BrowserContext context;
  private final Page page;
  private final List<String> faults = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private final List<String> expectedErrors = new ArrayList<>();
  private String origin = "";

  Tab(Browser browser) {
    context = browser.newContext(new Browser.NewContextOptions().setViewportSize(1400, 1000));
    context.setDefaultTimeout(Tab.PATIENCE_MILLIS);
    page = context.newPage();
    page.onConsoleMessage(this::noteError);
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add("a script opened a pop-up: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          requests.add(request.url());
          if (!request.url().startsWith(origin + "/") && !request.url().startsWith("data:")) {
            faults.add("a request to another origin: " + request.url());
          }
        });
  }

  private void noteError(ConsoleMessage message) {
    if (message.type().equals("error")
        && expectedErrors.stream().noneMatch(message.text()::contains)) {
      faults.add(message.text() + " at " + message.location());
    }
  }

  /** Chromium logs every refused request as an error, even one that the page handles. */
  void expectRefusal(int status) {
    expectedErrors.add("the server responded with a status of " + status);
  }

  void open(String view) {
    open(Stack.shared().url(), view);
  }

  void open(String dashboard, String view) {
    origin = dashboard;
    page.navigate(dashboard + "/#" + view);
  }

  Page page() {
    return page;
  }

  Locator find(String selector) {
    return page.locator(selector);
  }

  Locator button(String name) {
    return named(AriaRole.BUTTON, name);
  }

  Locator link(String name) {
    return named(AriaRole.LINK, name);
  }

  Locator named(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  Locator rows(String table) {
    return named(AriaRole.TABLE, table).locator("tbody tr");
  }

  Locator row(String table, String text) {
    return rows(table).filter(new Locator.FilterOptions().setHasText(text));
  }

  Locator headline() {
    return find(".headline");
  }

  /** Types into one of the search boxes that offer matches, and takes the first. */
  void pick(String picker, String text) {
    named(AriaRole.COMBOBOX, picker).fill(text);
    named(AriaRole.LISTBOX, picker).getByRole(AriaRole.OPTION).first().waitFor();
    page.keyboard().press("Enter");
  }

  void chooseFile(String name, String content) {
    field("Files").setInputFiles(new FilePayload(name, "text/plain", content.getBytes(UTF_8)));
  }

  String download(Locator link) throws IOException {
    try (InputStream file = page.waitForDownload(link::click).createReadStream()) {
      return new String(file.readAllBytes(), UTF_8);
    }
  }

  List<String> requests() {
    return requests;
  }

  List<String> faults() {
    return faults;
  }

  void saveScreenshot(String name) {
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Project.root().resolve("system-tests/target/screenshots/" + name + ".png")));
  }

  void close() {
    context.close();
  }
}
