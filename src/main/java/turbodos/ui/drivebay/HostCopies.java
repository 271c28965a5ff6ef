package turbodos.ui.drivebay;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import turbodos.machine.FileDesk;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Notices;
import turbodos.ui.common.Widgets;

/** Copies files between the host and a disk, and from disk to disk. Nothing is replaced without asking. */
final class HostCopies {
    static final String REPLACE = "Replace";
    private static final String SKIP = "Skip these";
    private static final int NAMES_SHOWN = 8;

    @FunctionalInterface
    private interface Transfer {
        void run(FileDesk.Progress progress) throws IOException;
    }

    /** One file's copy, and whether it would replace another. */
    private record Job(String name, boolean replaces, Transfer transfer) {}

    private final Bay bay;
    private final FileDesk desk;

    HostCopies(Bay bay) {
        this.bay = bay;
        desk = bay.workbench.workstation().files();
    }

    /** Copies host files, byte for byte, into a user area. */
    void in(int drive, int user, List<Path> paths) {
        plan(user + Bay.name(drive), () -> {
            Set<FileId> present = present(drive);
            Set<FileId> taken = new HashSet<>();
            List<Job> jobs = new ArrayList<>();
            for (Path path : paths) {
                String host = Bay.name(path);
                if (!Files.isRegularFile(path)) {
                    throw new IOException(host + " is not a file. To use a folder as a disk, drop it on a drive.");
                }
                if (bay.drives.holder(path).isPresent()) {
                    throw new IOException(host + " is a disk that is in a drive. Eject it first.");
                }
                FileId id = new FileId(user, HostNames.extracted(host).orElseGet(() -> HostNames.shortened(host, 0)));
                for (int attempt = 0; !taken.add(id); attempt++) {
                    id = new FileId(user, HostNames.shortened(host, attempt));
                }
                FileId file = id;
                jobs.add(new Job(file.name().toString(), present.contains(file), progress -> {
                    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
                        desk.write(drive, file, in, Files.size(path), progress);
                    }
                }));
            }
            return jobs;
        });
    }

    /** Copies files to the same user areas of another drive, with their attributes. */
    void across(int from, List<FileInfo> files, int to) {
        plan(Bay.name(to), () -> {
            Set<FileId> present = present(to);
            return files.stream()
                    .map(file -> new Job(file.name().toString(), present.contains(file.id()), progress -> {
                        byte[] bytes = desk.read(from, file.id());
                        desk.write(to, file.id(), new ByteArrayInputStream(bytes), bytes.length, progress);
                        desk.setAttributes(to, file.id(), file.attributes() & ~Attribute.ARCHIVED.bit());
                    }))
                    .toList();
        });
    }

    /** Saves files in a host folder, as whole records. */
    void out(int drive, List<FileInfo> files, Path folder) {
        plan(
                Bay.name(folder),
                () -> files.stream()
                        .map(file -> {
                            Path target = place(folder, file, files);
                            return new Job(
                                    file.name().toString(),
                                    Files.exists(target),
                                    progress -> save(drive, file, target, progress));
                        })
                        .toList());
    }

    /** Saves files where a drag can hand them over; they go when the program ends. Not for the JavaFX thread. */
    List<Path> stage(int drive, List<FileInfo> files) throws IOException {
        Path folder = Files.createTempDirectory("turbodos-drag-");
        folder.toFile().deleteOnExit();
        Set<Path> staged = new LinkedHashSet<>();
        for (FileInfo file : files) {
            Path target = place(folder, file, files);
            requireNonNull(target.getParent()).toFile().deleteOnExit();
            target.toFile().deleteOnExit();
            save(drive, file, target, FileDesk.Progress.NONE);
            staged.add(folder.resolve(folder.relativize(target).getName(0)));
        }
        return List.copyOf(staged);
    }

    /** Files of one name from several user areas go in numbered subfolders. */
    private static Path place(Path folder, FileInfo file, List<FileInfo> all) {
        boolean shared = file.id().user() != 0
                && all.stream()
                        .anyMatch(other ->
                                other.name().equals(file.name()) && !other.id().equals(file.id()));
        return (shared ? folder.resolve(String.valueOf(file.id().user())) : folder).resolve(HostNames.of(file.name()));
    }

    private void save(int drive, FileInfo file, Path target, FileDesk.Progress progress) throws IOException {
        if (bay.drives.holder(target).isPresent()) {
            throw new IOException(target + " is a disk that is in a drive. Choose another folder.");
        }
        Files.createDirectories(requireNonNull(target.getParent()));
        HostFile.save(target, out -> desk.read(drive, file.id(), out, progress));
    }

    private Set<FileId> present(int drive) throws IOException {
        return desk.glance(drive).stream().map(FileInfo::id).collect(Collectors.toSet());
    }

    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private void plan(String where, Callable<List<Job>> planning) {
        bay.tasks.call("Could not copy to " + where, planning, jobs -> {
            List<String> clashes =
                    jobs.stream().filter(Job::replaces).map(Job::name).toList();
            if (clashes.isEmpty()) {
                start(where, jobs);
                return;
            }
            bay.dialogs.choose(
                    "Replace " + Widgets.count(clashes.size(), "file") + " in " + where + "?",
                    "Already there: " + some(clashes) + ".",
                    clashes.size() == jobs.size() ? List.of(REPLACE) : List.of(REPLACE, SKIP),
                    answer -> start(
                            where,
                            jobs.stream()
                                    .filter(job -> !job.replaces() || answer.equals(REPLACE))
                                    .toList()));
        });
    }

    private void start(String where, List<Job> jobs) {
        bay.tasks.start(
                "Copying to " + where,
                progress -> {
                    for (int i = 0; i < jobs.size(); i++) {
                        int done = i;
                        try {
                            jobs.get(i).transfer().run(part -> progress.accept((done + part) / jobs.size()));
                        } catch (IOException failure) {
                            throw new IOException(
                                    jobs.get(i).name() + " was not copied"
                                            + (jobs.size() > 1
                                                    ? ", nor any after it; " + done + " of " + jobs.size() + " were"
                                                    : "")
                                            + ". " + Notices.explain(failure),
                                    failure);
                        }
                    }
                    return jobs.stream().map(Job::name).toList();
                },
                names -> bay.notices.info(
                        Widgets.count(names.size(), "file") + " copied", some(names) + " to " + where));
    }
}
