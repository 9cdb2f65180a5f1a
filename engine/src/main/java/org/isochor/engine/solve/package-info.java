/**
 * Finds states, with no guess. Each package uses only those before it: {@code surface}, {@code
 * saturation}, {@code state}, {@code flash}, then {@code curve} and {@code warning}. An {@code
 * Equation} and its {@code PhaseDiagram} are shared between threads; the cursors and solvers on
 * them belong to one thread, and reuse their memory.
 */
package org.isochor.engine.solve;
