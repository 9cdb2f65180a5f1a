/**
 * Bounded one-dimensional methods for the solvers' inner loops. Unlike those of Commons Math they
 * hold no state, and take NaN to mean "outside the domain" instead of throwing.
 */
package org.isochor.engine.numeric;
