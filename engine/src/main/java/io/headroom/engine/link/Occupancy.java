package io.headroom.engine.link;

/**
 * The weights of a link's uncongested states, on any common scale, by how much capacity they leave
 * free. Room is in bit/s and may be infinite.
 */
interface Occupancy {
  /** W(room, 0): the weight of the states with less than this much free. */
  double withLessFreeThan(double room);

  /** S − W(room, 0), from its own terms: the weight of the states with at least this much free. */
  double withFree(double room);
}
