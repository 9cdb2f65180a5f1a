/** Viscosity and thermal conductivity of any model, by residual entropy scaling. */
package org.isochor.engine.transport;
