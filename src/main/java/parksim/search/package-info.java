/** What all searches and studies share: threads, stopping and progress. */
@NullMarked
package parksim.search;

import org.jspecify.annotations.NullMarked;
