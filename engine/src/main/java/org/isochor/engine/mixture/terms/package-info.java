/**
 * Sums the terms of several multiparameter equations at once, with the work that they share done
 * once.
 */
package org.isochor.engine.mixture.terms;
