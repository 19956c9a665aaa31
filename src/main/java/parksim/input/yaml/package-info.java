/** YAML as a tree that remembers where each value came from, and strict ways to read it. */
@NullMarked
package parksim.input.yaml;

import org.jspecify.annotations.NullMarked;
