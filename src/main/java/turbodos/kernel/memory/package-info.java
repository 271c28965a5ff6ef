/** The best-fit allocator that takes memory downward from a processor's resident part. */
@NullMarked
package turbodos.kernel.memory;

import org.jspecify.annotations.NullMarked;
