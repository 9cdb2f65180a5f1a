package org.isochor.engine.compile;

/**
 * Decides when a {@link BlockKernel} takes over from the kernel that computes one point at a time.
 * Both give the same bits, so the clock affects only the speed. Thread-safe.
 *
 * <p>HotSpot takes seconds to compile a hundred small loops, and until then they are many times
 * slower than that kernel. So they are only rehearsed, in a share of the time, until they are fast.
 */
public final class BlockWarmUp {
  /** For fewer points, entering the loops costs more than they save. */
  public static final int MIN_POINTS = 32;

  /** A shorter job would never repay writing the loops. */
  private static final double DELAY_NANOS = 3e8;

  /** The time for rehearsals, over that of the work. */
  private static final double SHARE = 0.2;

  /** HotSpot interprets a method for a hundred calls or so, which are best kept short. */
  private static final int SHORT_REHEARSALS = 128;

  /** Loops that are still slow after so many will stay so, as without an optimising compiler. */
  private static final int MAX_REHEARSALS = 50_000;

  /** About the share of a point's time that the kernel takes, which the loops must beat. */
  private static final double KERNEL_SHARE = 0.6;

  private volatile boolean done;
  private double creditNanos = -SHARE * DELAY_NANOS;
  private double leastNanosPerPoint = Double.POSITIVE_INFINITY;
  private int rehearsals;

  public boolean isDone() {
    return done;
  }

  /** Notes points computed one at a time, and returns how many of them to rehearse on now. */
  public synchronized int worked(int points, long nanos) {
    creditNanos += SHARE * nanos;
    leastNanosPerPoint = Math.min(leastNanosPerPoint, (double) nanos / points);
    if (creditNanos < 0 || rehearsals >= MAX_REHEARSALS) {
      return 0;
    }
    return rehearsals < SHORT_REHEARSALS ? MIN_POINTS : points;
  }

  public synchronized void rehearsed(int points, long nanos) {
    rehearsals++;
    creditNanos -= nanos;
    if (nanos < KERNEL_SHARE * leastNanosPerPoint * points) {
      done = true;
    }
  }
}
