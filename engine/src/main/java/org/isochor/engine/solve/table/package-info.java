/** Tables that interpolate a pure fluid to a stated tolerance, built cell by cell as needed. */
package org.isochor.engine.solve.table;
