package io.headroom.topology.storage;

import io.quarkus.hibernate.orm.panache.Panache;

/** Lets one transaction at a time, over all instances, work on a thing that may have no row yet. */
public final class Locks {
  private Locks() {}

  public static void holdUntilCommit(String kind, String name) {
    Panache.getEntityManager()
        .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext(?1), hashtext(?2))")
        .setParameter(1, kind)
        .setParameter(2, name)
        .getSingleResult();
  }
}
