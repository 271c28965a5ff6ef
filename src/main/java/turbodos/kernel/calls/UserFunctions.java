package turbodos.kernel.calls;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.UserCalls;

/** Users, the clock, other slaves and the network. */
final class UserFunctions {
    private static final LocalDate DAY_ZERO = LocalDate.of(1947, 12, 31);

    private final Services services;
    private final UserCalls users;
    private final Frame frame;

    UserFunctions(Services services, Frame frame) {
        this.services = services;
        this.frame = frame;
        users = services.system().users();
    }

    int call(int function) {
        return switch (function) {
            case 32 -> frame.e() == 0xFF ? users.user() : Frame.ok(users.setUser(frame.e() & 0x1F));
            case 73 -> status();
            case 77 -> Frame.ok(frame.e() <= UserCalls.LOGGED_OFF && users.keepUser(frame.e()));
            case 83 -> Frame.ok(setTime());
            case 84 -> time();
            case 111 -> Frame.ok(logOn());
            case 114 -> Frame.ok(users.resetSlaves(frame.de()));
            case 115 -> masterConsole();
            case 118 -> Frame.ok(services.network().reset());
            default -> Frame.ok(exchange(function == 119));
        };
    }

    private int status() {
        UserCalls.Status status = users.status();
        frame.cpu.setDe(status.systemDrive() << 8 | services.shell().separator());
        return status.slave() << 8 | (status.privileged() ? 0x80 : 0) | (status.loggedOn() ? 1 : 0);
    }

    private boolean setTime() {
        return frame.d() < 24
                && frame.e() < 60
                && frame.b() < 60
                && users.setTime(DAY_ZERO.plusDays(frame.hl()).atTime(frame.d(), frame.e(), frame.b()));
    }

    private int time() {
        LocalDateTime now = users.now();
        frame.result((int) ChronoUnit.DAYS.between(DAY_ZERO, now.toLocalDate()) & 0xFFFF);
        frame.cpu.setDe(now.getHour() << 8 | now.getMinute());
        frame.cpu.setBc(now.toLocalTime().getSecond() << 8 | frame.c());
        return Frame.SET;
    }

    private boolean logOn() {
        if (frame.de() == 0xFFFF) {
            users.logOff();
            return true;
        }
        boolean keepDrive = frame.d() == 0xFF;
        return (keepDrive || frame.d() < DiskCalls.DRIVES)
                && users.logOn(frame.e() & 0x7F, frame.e() >= 0x80, keepDrive ? -1 : frame.d(), "");
    }

    private int masterConsole() {
        if (frame.d() == 0) {
            users.detachMaster();
            return 1;
        }
        Optional<UserCalls.MasterOutput> output = frame.d() == 0xFF ? users.masterConsole(frame.e()) : Optional.empty();
        output.ifPresent(found -> frame.countedToDma(found.text()));
        return output.map(found -> Frame.yes(found.waiting()) << 8 | 1).orElse(Frame.FAILED);
    }

    private boolean exchange(boolean send) {
        byte[] record = new byte[FileCalls.RECORD];
        frame.read(frame.dma, record);
        if (send) {
            return services.network().send(frame.d(), record);
        }
        boolean received = services.network().receive(frame.d(), record);
        frame.write(frame.dma, record);
        return received;
    }
}
