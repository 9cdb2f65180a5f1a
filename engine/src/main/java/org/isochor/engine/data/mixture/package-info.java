/** Reads compositions: files of components, and the columns of a table that hold amounts. */
package org.isochor.engine.data.mixture;
