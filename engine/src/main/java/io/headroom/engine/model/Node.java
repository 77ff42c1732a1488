package io.headroom.engine.model;

import org.jspecify.annotations.Nullable;

/** A router or site. It has both coordinates, in degrees, or neither. */
public record Node(String id, @Nullable Double lat, @Nullable Double lon) {
  public Node {
    Require.name("id", id);
    Require.that((lat == null) == (lon == null), "lat and lon must be given together");
    if (lat != null && lon != null) {
      Require.between("lat", lat, -90, 90);
      Require.between("lon", lon, -180, 180);
    }
  }

  public static Node named(String id) {
    return new Node(id, null, null);
  }
}
