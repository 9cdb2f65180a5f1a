/** Which columns of a table are read, and their conversion to SI units. */
package org.isochor.engine.data.column;
