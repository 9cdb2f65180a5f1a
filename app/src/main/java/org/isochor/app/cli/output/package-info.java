/** Writes results as tables, CSV and JSON, whatever the locale. */
package org.isochor.app.cli.output;
