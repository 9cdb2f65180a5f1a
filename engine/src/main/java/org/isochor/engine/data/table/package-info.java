/** The structure of a table: its header, its captions and its blocks of rows. */
package org.isochor.engine.data.table;
