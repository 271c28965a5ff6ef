/**
 * The network: Telnet clients, each given a slave, and the link by which one master uses another's drives and queues.
 *
 * <p>Nothing listens unless asked. Sockets are read by threads of their own, so that a processor's wait for the network
 * is an ordinary wait, and a peer that stalls holds up nobody else.
 */
@NullMarked
package turbodos.kernel.net;

import org.jspecify.annotations.NullMarked;
