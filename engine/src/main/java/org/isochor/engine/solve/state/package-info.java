/** A solved state, and the properties that follow from it. */
package org.isochor.engine.solve.state;
