package org.isochor.engine.numeric;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinWorkerThread;

/**
 * Ends work whose {@code ForkJoinPool} has been shut down at once. The pool is asked, and not the
 * thread's interrupt, because parallel streams spread the work over all its threads.
 */
public final class Cancellation {
  private Cancellation() {}

  /** Call it only where an exception leaves nothing shared half made. */
  public static void check() {
    if (Thread.currentThread() instanceof ForkJoinWorkerThread worker
        && worker.getPool().isTerminating()) {
      throw new CancellationException("The calculation was cancelled");
    }
  }
}
