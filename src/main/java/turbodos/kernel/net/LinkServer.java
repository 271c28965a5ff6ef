package turbodos.kernel.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.Mailboxes;
import turbodos.kernel.Master;
import turbodos.kernel.Startup;
import turbodos.kernel.Visitor;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.LockMode;
import turbodos.kernel.print.PrintManager;
import turbodos.kernel.print.Spooler;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.system.SystemModule;

/** Serves one process of another master, as a caller here. When its connection ends, all that it held is freed. */
public final class LinkServer {
    private final Master master;
    private final Visitor visitor;
    private final Caller caller;
    private @Nullable Spooler spooler;

    private LinkServer(Master master, String peer) {
        this.master = master;
        visitor = new Visitor(master, "the workstation at " + peer, Caller.FAR_SLAVE, DiskAccess.Manner.BACKGROUND);
        caller = visitor.caller();
    }

    /** Lets workstations that know the secret use this one's drives and queues. */
    public static Listener listen(Master master, InetSocketAddress address, String secret) throws IOException {
        return new Listener(
                address,
                socket -> new LinkServer(master, socket.getInetAddress().getHostAddress())
                        .serve(new LinkChannel(socket, secret, false)));
    }

    private void serve(LinkChannel channel) throws IOException {
        Signals signals = caller.signals();
        Inbox inbox = new Inbox();
        signals.enter();
        Threads.start("link reader", () -> inbox.fill(channel, signals, () -> signals.raise(Unwind.Reason.SHUTDOWN)));
        try {
            while (true) {
                channel.send(answer(inbox.take(signals)).toBytes());
            }
        } catch (Unwind
                | BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NegativeArraySizeException ended) {
            throw new IOException("the link ended", ended);
        } finally {
            visitor.files().release();
            if (spooler != null) {
                signals.shielded(spooler::close);
            }
            signals.leave();
        }
    }

    private LinkMessage answer(ByteBuffer request) {
        LinkMessage reply = new LinkMessage(LinkMessage.DONE);
        try {
            switch (request.getInt()) {
                case LinkMessage.FILE -> file(request, reply);
                case LinkMessage.INFO -> reply.info(visitor.disks().info(request.getInt()));
                case LinkMessage.RELEASE -> {
                    if (request.getInt() != 0) {
                        visitor.files().release();
                    } else {
                        visitor.files().unlockRecords();
                    }
                }
                case LinkMessage.PRINT -> {
                    Spooler queue = spooler(request.getInt());
                    for (byte b : LinkMessage.readBytes(request)) {
                        queue.print(b & 0xFF);
                    }
                }
                case LinkMessage.END_JOB -> Optional.ofNullable(spooler).ifPresent(Spooler::endJob);
                case LinkMessage.MAIL ->
                    reply.number(
                            master.mailboxes()
                                            .deliver(
                                                    Mailboxes.FAR + request.getInt(), request.getInt(), record(request))
                                    ? 1
                                    : 0);
                case LinkMessage.COLLECT -> {
                    Mailboxes.Letter letter = master.mailboxes().collect(caller);
                    reply.number(letter.from(), letter.to() - Mailboxes.FAR).bytes(letter.record());
                }
                default -> throw new IllegalArgumentException("unknown request");
            }
            return reply;
        } catch (DiskFault fault) {
            return new LinkMessage(LinkMessage.FAULT)
                    .text(fault.kind().name())
                    .number(fault.track(), fault.sector())
                    .text(fault.reason());
        }
    }

    private void file(ByteBuffer request, LinkMessage reply) {
        caller.user(request.getInt() & 0x1F);
        caller.drive(request.getInt() & 0x0F);
        caller.standing(Caller.Standing.valueOf(LinkMessage.readText(request)));
        caller.program(LinkMessage.readText(request));
        visitor.files().lockMode(LockMode.valueOf(LinkMessage.readText(request)));
        FileFunction function = FileFunction.of(request.getInt());
        Fcb fcb = new Fcb();
        System.arraycopy(LinkMessage.readBytes(request), 0, fcb.bytes(), 0, Fcb.LENGTH);
        byte[] record = record(request);
        reply.number(visitor.files().call(function, fcb, record))
                .bytes(fcb.bytes())
                .bytes(record)
                .text(caller.takeRefusal());
    }

    private static byte[] record(ByteBuffer request) {
        return Arrays.copyOf(LinkMessage.readBytes(request), FileCalls.RECORD);
    }

    /** A connection that prints has one queue. */
    private Spooler spooler(int queue) {
        Startup.Booted system = master.startup()
                .boot()
                .filter(booted -> booted.has(SystemModule.SPOOLR))
                .orElseThrow(() -> DiskFault.notReady(0, "It has no spooler."));
        if (spooler == null) {
            PrintCalls.Route route = new PrintCalls.Route(
                    PrintCalls.Mode.SPOOLED,
                    queue & 0x0F,
                    PrintManager.firstRoute(system.configuration(), system.drive())
                            .drive());
            spooler = new Spooler(master.printing(), caller, route, 0, new Spooler.Operator() {
                @Override
                public void show(int character) {
                    throw new IllegalStateException("a link has no console");
                }

                @Override
                public void tell(String message) {
                    master.notice(message);
                }

                @Override
                public void askToRetry(String message) {
                    throw DiskFault.notReady(route.drive(), message);
                }
            });
        }
        return spooler;
    }
}
