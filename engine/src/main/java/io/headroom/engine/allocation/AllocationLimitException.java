package io.headroom.engine.allocation;

/** A rule's rates cannot be found within its limits. */
public final class AllocationLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  AllocationLimitException(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** For a planner to read. */
  public String reason() {
    return reason;
  }
}
