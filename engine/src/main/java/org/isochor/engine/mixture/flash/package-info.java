/** Equilibrium states of mixtures: stability analysis, phase splits and flashes. */
package org.isochor.engine.mixture.flash;
