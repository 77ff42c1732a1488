package io.headroom.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.headroom.system.harness.Skips;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test a fresh {@link Tab} in one shared Chromium, and fails the test if its pages
 * misbehaved. The program is HEADROOM_CHROMIUM, or else the first found on the PATH.
 */
final class Chromium implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(Chromium.class);

  private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
    static Running start(Path program) {
      PlaywrightAssertions.setDefaultAssertionTimeout(Tab.PATIENCE_MILLIS);
      Playwright playwright = Playwright.create();
      BrowserType.LaunchOptions options =
          new BrowserType.LaunchOptions().setExecutablePath(program);
      return new Running(playwright, playwright.chromium().launch(options));
    }

    @Override
    public void close() {
      playwright.close();
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    String setting = System.getenv("HEADROOM_CHROMIUM");
    Path program =
        setting == null || setting.isBlank()
            ? Skips.requireProgram("chromium", "chromium-browser", "google-chrome")
            : Path.of(setting);
    Running running =
        context
            .getRoot()
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(program, Running::start, Running.class);
    context.getStore(NAMESPACE).put(Tab.class, new Tab(running.browser()));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Tab tab = context.getStore(NAMESPACE).remove(Tab.class, Tab.class);
    if (tab == null) {
      return;
    }
    if (context.getExecutionException().isPresent()) {
      tab.saveScreenshot(context.getRequiredTestMethod().getName());
    }
    tab.close();
    assertThat(tab.faults()).as("console errors, pop-ups and foreign requests").isEmpty();
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Tab.class;
  }

  @Override
  public Tab resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context.getStore(NAMESPACE).get(Tab.class, Tab.class);
  }
}
