/** Says what a user should know about a solved state. */
package org.isochor.engine.solve.warning;
