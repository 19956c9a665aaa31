/** Decoders and local search for jobs on machines. */
@NullMarked
package parksim.scheduling.jobs;

import org.jspecify.annotations.NullMarked;
