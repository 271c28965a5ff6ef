package turbodos.commands.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.FoundFile;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.LockedDrives;
import turbodos.commands.support.NoRoom;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileName;

/** COPY: files to other names, drives and user areas. */
public final class CopyCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(2, 2, "YNACEX", "SD");
        FileAt from = inArea(call.locate(tail.reference(0)), options.value('S')).orAll();
        FileAt to = inArea(call.locate(tail.reference(1)), options.value('D')).orAll();
        if (options.has('C') && from.drive() == to.drive()) {
            throw new WrongForm("Option C changes the disk that is written, so it needs two drives.");
        }
        call.files().enter(to.user());
        List<FoundFile> sources = sources(call, from);
        Set<FileAt> originals = sources.stream().map(FoundFile::at).collect(Collectors.toSet());
        if (options.has('A')) {
            sources = sources.stream()
                    .filter(file -> !file.is(Attribute.ARCHIVED))
                    .toList();
            if (sources.isEmpty()) {
                call.say("Nothing to copy: " + from + " is archived.");
                return;
            }
        }
        refuseClashes(sources, originals, to);
        Set<FileName> skipped = options.has('X') ? call.files().names(to) : new HashSet<>();
        FileChoice.each(
                call,
                from,
                sources,
                options,
                "copy",
                source -> copy(call, source, target(source, to), options, skipped));
    }

    private static FileAt inArea(FileAt file, Optional<String> user) {
        return user.isEmpty()
                ? file
                : new FileAt(CommandTail.number(user.get(), 0, 31, "user number"), file.drive(), file.name());
    }

    private static FileAt target(FoundFile source, FileAt to) {
        return to.named(to.name().filledFrom(source.at().name()));
    }

    private static List<FoundFile> sources(Invocation call, FileAt from) {
        if (from.name().isWild() || call.files().exists(from)) {
            return FileChoice.matching(call, from);
        }
        // A global file or a pseudo-file opens, though no search shows it.
        try (OpenedFile file = call.files().open(from)) {
            return List.of(new FoundFile(from, file.attributes()));
        }
    }

    /** No copy may take the place of an original or of another copy. */
    private static void refuseClashes(List<FoundFile> sources, Set<FileAt> originals, FileAt to) {
        Map<FileAt, FoundFile> taken = new HashMap<>();
        for (FoundFile source : sources) {
            FileAt target = target(source, to);
            if (originals.contains(target)) {
                throw new CommandFailure(
                        target + " would be both copied and replaced. Name another file, drive or user.");
            }
            FoundFile rival = taken.put(target, source);
            if (rival != null) {
                throw new CommandFailure(rival + " and " + source + " would both become " + target
                        + ". Use wild cards or a drive as the destination.");
            }
        }
    }

    private static void copy(
            Invocation call, FoundFile source, FileAt target, CommandOptions options, Set<FileName> skipped) {
        while (!skipped.contains(target.name()) && !fits(call, source, target, options.has('C'))) {
            try (LockedDrives drive = LockedDrives.lock(call, List.of(target.drive()))) {
                drive.awaitChange("No room for " + target + ". Put another disk in " + Wording.letter(target.drive()));
            }
            if (options.has('X')) {
                skipped.clear();
                skipped.addAll(call.files().names(target));
            }
        }
        if (skipped.contains(target.name())) {
            call.say(source + " skipped: " + target + " exists");
            return;
        }
        call.say(source + " copied to " + target);
        if (options.has('E')) {
            if (source.is(Attribute.READ_ONLY)) {
                throw DiskFiles.readOnly(source.at());
            }
            // The copy must be on its disk before the original goes.
            call.disks().flush(target.drive(), false);
            call.files().delete(source.at());
            call.say(source + " deleted");
        } else if (options.has('A')) {
            call.files().setAttributes(source.at(), source.attributes() | Attribute.ARCHIVED.bit());
        }
    }

    /** Copies the file; false if another disk is needed and may be asked for. */
    private static boolean fits(Invocation call, FoundFile source, FileAt target, boolean mayChange) {
        try {
            RecordCopier.copy(call.files(), source, target);
            return true;
        } catch (NoRoom full) {
            if (!mayChange) {
                throw full;
            }
            VolumeInfo disk = call.disks().info(target.drive());
            if (disk.freeBytes() >= disk.capacity() && disk.freeEntries() > 0) {
                throw new CommandFailure(source + " is too big even for the empty disk in "
                        + Wording.drive(target.drive()) + " Use a larger disk.");
            }
            return false;
        }
    }
}
