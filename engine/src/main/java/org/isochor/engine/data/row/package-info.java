/** The rows of a table as data points, or as states to compute. */
package org.isochor.engine.data.row;
