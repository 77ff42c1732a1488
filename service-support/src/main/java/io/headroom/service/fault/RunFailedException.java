package io.headroom.service.fault;

/** The run cannot be completed, and trying again would not help. The message is its reason. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunFailedException(String reason) {
    super(reason);
  }
}
