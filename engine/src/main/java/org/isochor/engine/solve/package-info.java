/**
 * Finds states, with no guess. An {@code Equation} and its {@code Diagram} are shared between
 * threads; the cursors and solvers on them belong to one thread, and reuse their memory.
 */
package org.isochor.engine.solve;
