package io.headroom.engine.model;

/**
 * A customer's part of a leased link. Rates are bit/s and times are seconds.
 *
 * @param bandwidth what one session takes
 * @param arrivalRate sessions a second
 * @param reservation capacity held back for it from slices that use more of their own part
 */
public record Slice(
    String id,
    String link,
    double provisioned,
    double bandwidth,
    double arrivalRate,
    double holdingTime,
    double reservation) {
  public Slice {
    Require.name("id", id);
    Require.name("link", link);
    Require.positive("provisioned", provisioned);
    Require.positive("bandwidth", bandwidth);
    Require.notNegative("arrivalRate", arrivalRate);
    Require.positive("holdingTime", holdingTime);
    Require.notNegative("reservation", reservation);
  }
}
