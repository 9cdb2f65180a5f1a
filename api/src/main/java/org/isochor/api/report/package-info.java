/** What analyses and reproductions return: text, tables and charts, free of any file format. */
package org.isochor.api.report;
