package io.headroom.cli.text;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Says how long work is going: in one line that redraws itself on a terminal, and in a line now and
 * then elsewhere. Quick work prints nothing. Any thread may report to it.
 */
public final class Progress implements AutoCloseable {
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("headroom.terminal");
  private final Timer timer = new Timer("progress", true);
  private final long begun = System.nanoTime();
  private String state = "";
  private boolean drawn;

  public Progress(PrintWriter err) {
    this.err = err;
    TimerTask draw =
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        };
    timer.schedule(draw, terminal ? 1000 : 5000, terminal ? 250 : 10_000);
  }

  /** Sets what to show next. A total of 1 or less shows no count. */
  public synchronized void show(String activity, int done, int total) {
    state = Harmless.text(total > 1 ? activity + ": " + done + " of " + total : activity);
  }

  public void show(String activity) {
    show(activity, 0, 0);
  }

  private synchronized void draw() {
    if (!state.isEmpty()) {
      String line = state + " (" + Duration.ofNanos(System.nanoTime() - begun).toSeconds() + " s)";
      err.print(terminal ? CLEAR_LINE + line : line + System.lineSeparator());
      err.flush();
      drawn = true;
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    state = "";
    if (terminal && drawn) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
