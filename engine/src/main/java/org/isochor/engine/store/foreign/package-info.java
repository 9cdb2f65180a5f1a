/** Reads the parameter files of FeOs and Clapeyron.jl as sets of an installed model. */
package org.isochor.engine.store.foreign;
