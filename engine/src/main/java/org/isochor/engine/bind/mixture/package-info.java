/** Joins a mixture, its models and their values, and implements the API's mixture types. */
package org.isochor.engine.bind.mixture;
