/** Reads what is typed on the command line: names, values with units, lists and ranges. */
package org.isochor.app.cli.input;
