/**
 * The workbench's server. A request is a command line that runs in this process, with the files
 * that the request brings and no others.
 */
package org.isochor.app.serve;
