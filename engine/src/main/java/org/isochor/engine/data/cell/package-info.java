/** Rows of cells, and the numbers in them. */
package org.isochor.engine.data.cell;
