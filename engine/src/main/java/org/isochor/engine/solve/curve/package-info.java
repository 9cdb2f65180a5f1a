/** Traces the characteristic curves: Zeno, Boyle, inversion and Amagat. */
package org.isochor.engine.solve.curve;
