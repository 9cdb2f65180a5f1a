/** Delimited text as a table. */
package org.isochor.engine.data.text;
