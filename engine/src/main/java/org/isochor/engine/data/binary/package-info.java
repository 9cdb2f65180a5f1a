/** Reads users' tables of binary parameters. */
package org.isochor.engine.data.binary;
