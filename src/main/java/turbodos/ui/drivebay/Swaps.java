package turbodos.ui.drivebay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import turbodos.kernel.buffers.DiskFault;
import turbodos.machine.DriveChanger;
import turbodos.machine.DriveInUse;
import turbodos.machine.DriveView;
import turbodos.machine.Drives;
import turbodos.media.Layout;
import turbodos.ui.common.Widgets;

/** Changes of disks. Each is a CHANGE: the drive locks, its buffers are written and freed, and the disk comes out. */
final class Swaps {
    static final String WAIT = "Wait";
    static final String ANYWAY = "Eject anyway";
    private static final String RETRY = "Try again";
    private static final String ELSEWHERE = "Save elsewhere…";
    private static final int SHOWN_MILLIS = 700;
    private static final int POLL_MILLIS = 100;

    /** Work on locked drives. It gives the sentence that reports it. */
    @FunctionalInterface
    interface Work {
        String run() throws IOException;
    }

    private record Request(String title, List<Integer> drives, Work work, Runnable then) {}

    private final Bay bay;

    Swaps(Bay bay) {
        this.bay = bay;
    }

    /** Puts a disk in a drive. One that is in another drive moves. */
    void insert(int drive, Path path, Runnable then) {
        bay.tasks.call("Could not insert the disk", () -> bay.drives.holder(path), holder -> {
            if (holder.isPresent() && holder.get() != drive) {
                move(holder.get(), drive, then);
                return;
            }
            change(
                    List.of(drive),
                    () -> {
                        boolean tab = holder.isPresent()
                                ? contents(drive).map(DriveView.Contents::tab).orElse(false)
                                : bay.memory.tab(path);
                        Optional<String> old = contents(drive)
                                .filter(unused -> holder.isEmpty())
                                .map(DriveView.Contents::name);
                        Drives.Change change = bay.drives.insert(drive, path, null, tab);
                        return (Files.isDirectory(path) ? "The folder " : "") + Bay.name(path) + " is in drive "
                                + (char) ('A' + drive)
                                + old.map(name -> " and " + name + " is on the shelf")
                                        .orElse("") + "."
                                + (old.isPresent() || holder.isPresent() ? buffers(change) : "")
                                + contents(drive)
                                        .filter(DriveView.Contents::fixed)
                                        .flatMap(DriveView.Contents::protection)
                                        .map(why -> " It is write-protected. " + why)
                                        .orElse("");
                    },
                    then);
        });
    }

    /** Puts an image in a drive in a format that the user has named, and remembers that for it. */
    void insertAs(int drive, Path image, Layout layout, boolean tab) {
        change(
                List.of(drive),
                () -> {
                    // Tried first, so that a format which the image rules out leaves the drive as it is.
                    bay.drives.library().open(image, layout.name(), true).close();
                    Drives.Change change = bay.drives.insert(drive, image, layout.name(), tab);
                    bay.drives.library().remember(image, layout);
                    return Bay.name(image) + " is in " + Bay.name(drive) + ", as " + layout.name() + " from now on."
                            + buffers(change);
                },
                () -> {});
    }

    void eject(int drive) {
        change(
                List.of(drive),
                () -> contents(drive)
                                .filter(disk -> disk.path().isPresent())
                                .map(disk -> disk.name() + " is on the shelf.")
                                .orElse("The drive is empty.")
                        + buffers(bay.drives.eject(drive)),
                () -> {});
    }

    void move(int from, int to, Runnable then) {
        change(
                List.of(from, to),
                () -> {
                    Drives.Change change = bay.drives.changer().exchange(from, to);
                    return Stream.of(to, from)
                                    .flatMap(
                                            drive -> contents(drive)
                                                    .map(disk -> disk.name() + " is in drive " + (char) ('A' + drive))
                                                    .stream())
                                    .collect(Collectors.joining(" and ", "", "."))
                            + buffers(change);
                },
                then);
    }

    /** Does work with the drives locked, once nobody is in the way or the user has said not to mind. */
    void change(List<Integer> drives, Work work, Runnable then) {
        attempt(
                new Request(
                        ("CHANGE "
                                        + drives.stream()
                                                .map(drive -> String.valueOf(
                                                        bay.view(drive).letter()))
                                                .collect(Collectors.joining()))
                                .strip(),
                        drives,
                        work,
                        then),
                false);
    }

    static String buffers(Drives.Change change) {
        return " " + Widgets.count(change.written(), "dirty buffer") + " written, " + change.freed() + " freed.";
    }

    private Optional<DriveView.Contents> contents(int drive) {
        return bay.drives.views().get(drive).contents();
    }

    private void attempt(Request request, boolean anyway) {
        int own = bay.workbench.seat().number();
        bay.changing.addAll(request.drives());
        bay.tasks.call(
                request.title(),
                () -> {
                    Runnable outcome = perform(request, own, anyway);
                    Bay.State after = bay.look();
                    return (Runnable) () -> {
                        bay.state.set(after);
                        outcome.run();
                    };
                },
                outcome -> {
                    bay.workbench
                            .frames()
                            .after(SHOWN_MILLIS, () -> request.drives().forEach(bay.changing::remove));
                    outcome.run();
                });
    }

    /** Does the work, and gives what the JavaFX thread is to do next. */
    private Runnable perform(Request request, int own, boolean anyway) {
        try (DriveChanger.Hold unused = bay.drives.changer().hold(request.drives(), own, anyway)) {
            bay.notices.info(request.title(), request.work().run());
            return request.then();
        } catch (DriveInUse inUse) {
            return () -> offerToWait(request, own, inUse);
        } catch (IOException failure) {
            if (failure.getCause() instanceof DiskFault fault && fault.kind() == DiskFault.Kind.WRITE) {
                return () -> offerRescue(request, fault.drive(), failure);
            }
            return () -> bay.notices.problem(request.title() + " failed", failure);
        }
    }

    private void offerToWait(Request request, int own, DriveInUse inUse) {
        bay.dialogs.choose(
                "The disk is in use",
                inUse.getMessage()
                        + "\n\nIf you wait, it comes out as soon as it is free. If you eject it anyway, all that was written so far is on it, and whoever needs it must have it back to go on.",
                List.of(WAIT, ANYWAY),
                answer -> {
                    if (answer.equals(ANYWAY)) {
                        attempt(request, true);
                        return;
                    }
                    bay.tasks.start(
                            "Waiting to " + request.title(),
                            progress -> {
                                while (!bay.drives
                                        .changer()
                                        .obstacles(request.drives(), own)
                                        .isEmpty()) {
                                    Thread.sleep(POLL_MILLIS);
                                }
                                return true;
                            },
                            free -> attempt(request, false));
                });
    }

    private void offerRescue(Request request, int drive, IOException failure) {
        String name = bay.view(drive).contents().map(DriveView.Contents::name).orElse("disk.img");
        bay.dialogs.choose(
                name + " has changes that cannot be written",
                failure.getMessage() + "\n\nThe disk stays in " + Bay.name(drive)
                        + " and the changes stay in the buffers. You can save the whole disk, with them, somewhere else; that copy then takes its place.",
                List.of(ELSEWHERE, RETRY),
                answer -> {
                    if (answer.equals(RETRY)) {
                        attempt(request, false);
                    } else {
                        bay.dialogs.saveFile(
                                "Save " + name + " elsewhere", "rescued-" + name, target -> rescue(drive, target));
                    }
                });
    }

    /** The buffers are dropped only once the copy holds them. */
    void rescue(int drive, Path target) {
        attempt(
                new Request(
                        "CHANGE " + bay.view(drive).letter(),
                        List.of(drive),
                        () -> {
                            bay.drives.saveCopy(drive, target);
                            bay.drives.abandon(drive);
                            bay.drives.insert(drive, target, null, false);
                            return "The disk and its unwritten buffers are saved as " + target + ", which is now in "
                                    + Bay.name(drive) + ".";
                        },
                        () -> {}),
                true);
    }
}
