/** Finds the states of a pure fluid from any two properties. */
package org.isochor.engine.solve.flash;
