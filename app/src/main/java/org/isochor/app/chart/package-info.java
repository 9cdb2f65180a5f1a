/** Charts as SVG and PNG files, and the colours and lettering that the HTML pages share. */
package org.isochor.app.chart;
