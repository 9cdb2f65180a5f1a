/**
 * The Helmholtz surface of a bound model, taken as one phase: its kernels, the cursors that
 * evaluate them, and its domain.
 */
package org.isochor.engine.solve.surface;
