/** Fits a model's parameters to data, and cross-validates the fit. */
package org.isochor.engine.study.fit;
