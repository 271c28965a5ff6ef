package turbodos.commands.disks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.LockedDrives;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.media.Layout;
import turbodos.media.Layouts;

/** FORMAT: gives a disk a format and an empty directory, and verifies it. */
public final class FormatCommand implements Command {
    /** The 8-inch formats, by kind, sides and density. */
    private static final Map<String, String> EIGHT_INCH = Map.of(
            "T1S",
            "turbodos-8-sssd",
            "T1D",
            "turbodos-8-ssdd",
            "T2D",
            "turbodos-8-dsdd",
            "C1S",
            "ibm-3740",
            "C1D",
            "mds-dd",
            "C2D",
            "itc-8in-dsdd");

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 2, "12SDTCR");
        int drive = tail.drive(0);
        Wish wish = new Wish(options.either('T', 'C'), options.either('1', '2'), options.either('S', 'D'));
        if (wish.sides == '2' && wish.density == 'S') {
            throw new WrongForm("A two-sided disk is always double density.");
        }
        String named = tail.words().size() == 2 ? named(tail.words().get(1), wish) : null;
        call.needPrivilege();
        try (LockedDrives locked = LockedDrives.lock(call, List.of(drive))) {
            String layout = named != null
                    ? named
                    : chosen(call, wish, WholeDisk.writable(call, drive).format());
            format(call, drive, layout);
            while (options.has('R') && call.confirm("Format another")) {
                locked.awaitChange("Change the disk in " + Wording.letter(drive));
                format(call, drive, layout);
            }
        }
    }

    /** The options given; 0 stands for one that was not. */
    private record Wish(char kind, char sides, char density) {
        boolean isEmpty() {
            return kind == 0 && sides == 0 && density == 0;
        }
    }

    private static String named(String name, Wish wish) {
        if (!wish.isEmpty()) {
            throw new WrongForm("Give a format's name or its options, not both.");
        }
        List<Layout> all = Layouts.builtIn().all();
        return Layouts.builtIn()
                .find(name)
                .map(Layout::name)
                .orElseThrow(() -> new WrongForm("There is no format " + name + ". The formats are "
                        + all.stream().map(Layout::name).collect(Collectors.joining(", ")) + "."));
    }

    private static String chosen(Invocation call, Wish wish, String present) {
        boolean eightInch = Layouts.builtIn()
                .find(present)
                .filter(layout -> layout.medium() == Layout.Medium.EIGHT_INCH)
                .isPresent();
        if (wish.isEmpty() && !eightInch) {
            return present;
        }
        char kind = wish.kind != 0 ? wish.kind : call.choose("TurboDOS or CP/M format", "TURBODOS", "CP/M");
        char sides =
                wish.sides != 0 ? wish.sides : wish.density == 'S' ? '1' : call.choose("One side or two", "1", "2");
        char density = wish.density != 0
                ? wish.density
                : sides == '2' ? 'D' : call.choose("Single or double density", "SINGLE", "DOUBLE");
        return requireNonNull(EIGHT_INCH.get(String.valueOf(new char[] {kind, sides, density})));
    }

    private static void format(Invocation call, int drive, String layout) {
        if (!WholeDisk.mayErase(call, drive, WholeDisk.writable(call, drive), "OK to format it as " + layout)) {
            return;
        }
        if (!call.sectors().format(drive, layout)) {
            throw call.refused("Cannot format drive " + Wording.letter(drive), "Try another disk.");
        }
        call.disks().flush(drive, true);
        if (!WholeDisk.verify(call, drive).isEmpty()) {
            call.complain(
                    "Use another disk, or let VERIFY " + Wording.drive(drive) + " keep these sectors out of use.");
            return;
        }
        call.say("Drive " + Wording.drive(drive) + " formatted and verified: "
                + Wording.kilobytes(call.disks().info(drive).freeBytes()) + " free");
    }
}
