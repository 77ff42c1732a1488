package io.headroom.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import io.headroom.system.harness.Service;
import io.headroom.system.harness.Stack;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Schedules, refused messages, deleting and signing in. */
@ExtendWith(Chromium.class)
class OperationPagesIT {
  private static final String PLANNER = "planner-token-for-the-pages";
  private static final String VIEWER = "viewer-token-for-the-pages";

  @Test
  void aScheduleIsCreatedPausedRunAndDeleted(Tab tab) throws IOException {
    String name = Runs.uniqueName("nightly");
    Runs.ofScenario(Runs.TRIANGLE, Map.of("name", name));
    tab.expectRefusal(400);
    tab.open("/schedules/edit?network=" + name);
    tab.field("Name").fill(name);
    tab.field("As a cron expression").fill("61 * * * *");
    tab.button("Save the schedule").click();
    assertThat(tab.find("[role=alert]")).containsText("cron");
    tab.field("Run").selectOption("On the 1st of each month at 06:00");
    tab.button("Save the schedule").click();

    Locator row = tab.row("Schedules", name);
    row.getByText("Pause").click();
    assertThat(row).containsText("Paused");
    row.getByText("Run now").click();
    assertThat(tab.find(".map-surface")).isVisible();
    tab.link("Schedules").click();
    tab.link(name).click();
    assertThat(tab.rows("History")).containsText("Complete");

    tab.link("All schedules").click();
    tab.button("Delete " + name).click();
    tab.button("Delete").click();
    assertThat(row).hasCount(0);
  }

  @Test
  void aRejectedForecastIsReplayedOnceItsNetworkExists(Tab tab) throws IOException {
    String name = Runs.uniqueName("late");
    String event =
        """
        {"id": "NAME", "network": "NAME", "unit": "Gbit/s",
         "demands": [{"from": "Aston", "to": "Crewe", "load": 2}]}
        """;
    Stack.shared().kafka().send("headroom.forecasts", name, event.replace("NAME", name));
    tab.open("/rejected-events");
    Locator row = tab.row("Rejected forecasts", name);
    assertThat(row.locator(".reason")).containsText("network");

    Runs.ofScenario(Runs.TRIANGLE, Map.of("name", name));
    row.getByText("Replay").click();
    assertThat(row).containsText("replayed");
    tab.open("/runs?network=" + name);
    assertThat(tab.row("Runs", "forecast " + name)).containsText("Nothing missed");
  }

  @Test
  void aDeadLetterIsListedReplayedAndDeleted(Tab tab) {
    String garbage = Runs.uniqueName("garbage");
    Stack.shared().kafka().send("headroom.work.small", garbage, garbage);
    tab.open("/dead-letters");
    Locator rows = tab.row("Dead letters", garbage);
    assertThat(rows).containsText("headroom.work.small");
    rows.getByText("Replay").click();
    assertThat(rows).hasCount(2); // It is no more readable the second time.

    rows.getByLabel("Delete this message").first().click();
    tab.button("Delete").click();
    assertThat(rows).hasCount(1);
  }

  @Test
  void runsAndNetworksAreDeletedOnlyWhenConfirmed(Tab tab) throws IOException {
    String name = Runs.uniqueName("0-doomed");
    Runs.ofScenario(Runs.TRIANGLE, Map.of("name", name));
    tab.open("/runs?network=" + name);
    tab.button("Delete the run " + name).click();
    tab.button("Keep it").click();
    tab.page().reload();
    tab.button("Delete the run " + name).click();
    tab.button("Delete").click();
    assertThat(tab.find(".state h2")).hasText("No run matches");

    tab.link("Networks").click();
    tab.button("Delete the network " + name).click();
    tab.button("Delete").click();
    assertThat(tab.find(".toasts")).containsText("The network is deleted.");
    assertThat(Stack.shared().http().get("/api/networks/" + name).status()).isEqualTo(404);
  }

  @Test
  void aRunIsCancelledFromItsPage(Tab tab) throws IOException {
    Map<String, String> endless =
        Map.of(
            "name",
            Runs.uniqueName("endless"),
            "method",
            "simulation",
            "precision",
            "1e-9",
            "maxEvents",
            "1000000000000");
    String run = Runs.start(Runs.fileOf(Runs.TRIANGLE), endless);
    tab.open("/runs/" + run);

    tab.button("Cancel the run").click();

    assertThat(tab.headline()).hasText("This run was cancelled.");
    assertThat(Runs.get(run, "").path("status").asText()).isEqualTo("cancelled");
  }

  @Test
  void aTokenSignsInAndAViewerIsOfferedNoChanges(Tab tab) throws IOException {
    String run = Runs.ofScenario(Runs.TRIANGLE, Map.of("name", Runs.uniqueName("secret")));
    Map<String, String> settings =
        Map.of(
            "HEADROOM_AUTH",
            "token",
            "HEADROOM_PLANNER_TOKENS",
            PLANNER,
            "HEADROOM_VIEWER_TOKENS",
            VIEWER,
            "HEADROOM_SERVICE_TOKEN",
            "service-token-for-the-pages");
    try (Service dashboard = Stack.shared().startService("dashboard", settings)) {
      tab.expectRefusal(401);
      tab.open(dashboard.url(), "/runs/" + run + "/links");
      signIn(tab, "not-a-token-of-anyone");
      assertThat(tab.find("[role=alert]")).hasText("That token is not accepted.");

      signIn(tab, VIEWER);
      assertThat(tab.rows("Links")).hasCount(6);
      assertThat(tab.link("Upload")).isHidden();
      assertThat(tab.download(tab.link("Export links as CSV"))).contains("Aston");

      tab.button("Sign out").click();
      signIn(tab, PLANNER);
      assertThat(tab.link("What if…")).isVisible();
      assertThat(tab.rows("Links")).hasCount(6);

      tab.page().context().clearCookies();
      tab.link("Networks").click();
      assertThat(tab.field("Access token")).isVisible();
    }
  }

  private static void signIn(Tab tab, String token) {
    tab.field("Access token").fill(token);
    tab.button("Sign in").click();
  }
}
