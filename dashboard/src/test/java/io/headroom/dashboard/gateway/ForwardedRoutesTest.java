package io.headroom.dashboard.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardedRoutesTest {
  @ParameterizedTest
  @CsvSource({
    "POST, /api/runs, true",
    "GET, /api/runs, false",
    "DELETE, /api/runs/1, true",
    "GET, /api/runs/1, false",
    "GET, /api/runs/1/scenario, true",
    "GET, /api/runs/1/result, false",
    "PUT, /api/plans/a%2Fb, true",
    "GET, /api/networks-and-more, false",
    "GET, /internal/runs/1, false"
  })
  void theTwoServicesShareThePathOfRuns(String method, String path, boolean forwarded) {
    assertThat(ForwardedRoutes.has(method, path)).isEqualTo(forwarded);
  }
}
