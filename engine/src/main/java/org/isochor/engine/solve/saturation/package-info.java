/**
 * Vapour-liquid equilibrium of a pure fluid: the critical point, the Maxwell criterion,
 * continuation from the critical point, and superancillary expansions.
 */
package org.isochor.engine.solve.saturation;
