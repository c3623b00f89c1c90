/** What runs on Flink, and the client that submits it. */
@NullMarked
package org.vespec.fleet.internal.job;

import org.jspecify.annotations.NullMarked;
