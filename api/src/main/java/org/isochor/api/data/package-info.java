/** Measured, simulated or tabulated data, in SI molar units. */
package org.isochor.api.data;
