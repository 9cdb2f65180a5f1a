package org.isochor.engine.mixture.surface;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Keeps an equation's solvers between calls, for making one costs more than finding a density. A
 * solver's answers never depend on its earlier ones. Unlike a {@code ThreadLocal}, this lets them
 * be collected with the equation. Thread-safe.
 */
public final class SpareSolvers {
  /** A power of two. Threads that share a slot only make more solvers. */
  private static final int SLOTS =
      Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors());

  /** Puts each slot in a cache line of its own. */
  private static final int SPACING = 16;

  private final MixtureEquation equation;
  private final AtomicReferenceArray<PhaseSolver> spares =
      new AtomicReferenceArray<>((SLOTS + 1) * SPACING);

  SpareSolvers(MixtureEquation equation) {
    this.equation = equation;
  }

  /** Returns a solver for this thread alone. It need not be given back, as after an exception. */
  public PhaseSolver take() {
    PhaseSolver spare = spares.getAndSet(slot(), null);
    return spare != null ? spare : new PhaseSolver(equation);
  }

  public void giveBack(PhaseSolver solver) {
    spares.setRelease(slot(), solver);
  }

  private static int slot() {
    return (1 + ((int) Thread.currentThread().getId() & (SLOTS - 1))) * SPACING;
  }
}
