/** The solvers for mixtures. They see a model only through its Helmholtz surface. */
package org.isochor.engine.mixture;
