/** A sheet of an xlsx workbook as a table. */
package org.isochor.engine.data.workbook;
