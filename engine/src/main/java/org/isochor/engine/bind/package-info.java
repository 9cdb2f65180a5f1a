/** Gives a model its values for one fluid, and presents the solvers through the API. */
package org.isochor.engine.bind;
