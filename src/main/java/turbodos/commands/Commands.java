package turbodos.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import turbodos.commands.disks.BackupCommand;
import turbodos.commands.disks.BuffersCommand;
import turbodos.commands.disks.ChangeCommand;
import turbodos.commands.disks.DriveCommand;
import turbodos.commands.disks.ErasedirCommand;
import turbodos.commands.disks.FixmapCommand;
import turbodos.commands.disks.FormatCommand;
import turbodos.commands.disks.LabelCommand;
import turbodos.commands.disks.VerifyCommand;
import turbodos.commands.fifo.FifoCommand;
import turbodos.commands.fifo.ReceiveCommand;
import turbodos.commands.fifo.SendCommand;
import turbodos.commands.files.CopyCommand;
import turbodos.commands.files.DeleteCommand;
import turbodos.commands.files.DirCommand;
import turbodos.commands.files.DumpCommand;
import turbodos.commands.files.RenameCommand;
import turbodos.commands.files.SetCommand;
import turbodos.commands.files.ShowCommand;
import turbodos.commands.files.TypeCommand;
import turbodos.commands.gen.GenCommand;
import turbodos.commands.logon.LogoffCommand;
import turbodos.commands.logon.LogonCommand;
import turbodos.commands.printing.PrintCommand;
import turbodos.commands.printing.PrinterCommand;
import turbodos.commands.printing.QueueCommand;
import turbodos.commands.session.AutoloadCommand;
import turbodos.commands.session.DateCommand;
import turbodos.commands.session.DoCommand;
import turbodos.commands.session.HelpCommand;
import turbodos.commands.session.MasterCommand;
import turbodos.commands.session.OsloadCommand;
import turbodos.commands.session.ResetCommand;
import turbodos.commands.session.UserCommand;
import turbodos.commands.support.Command;
import turbodos.commands.support.Invocation;
import turbodos.commands.zasm.ZasmCommand;
import turbodos.kernel.api.CommandTable;
import turbodos.kernel.api.SystemCalls;

/** The fixed table of commands. A command's class is loaded when it first runs. */
public final class Commands implements CommandTable {
    private static final String NAMES =
            "AUTOLOAD BACKUP BUFFERS CHANGE COPY DATE DELETE DIR DO DRIVE DUMP ERASEDIR FIFO FIXMAP FORMAT GEN HELP "
                    + "LABEL LOGOFF LOGON MASTER PRINT PRINTER QUEUE RECEIVE RENAME RESET SEND SET SHOW TYPE USER VERIFY ZASM";

    /** The commands that have a stub on the system disk. OSLOAD is not among them: GEN makes its file. */
    public static List<String> names() {
        return List.of(NAMES.split(" "));
    }

    @Override
    public boolean run(String name, String tail, SystemCalls system) {
        Command command = named(name);
        if (command == null) {
            return false;
        }
        new Invocation(name, system).perform(command, tail);
        return true;
    }

    private static @Nullable Command named(String name) {
        return switch (name) {
            case "AUTOLOAD" -> new AutoloadCommand();
            case "BACKUP" -> new BackupCommand();
            case "BUFFERS" -> new BuffersCommand();
            case "CHANGE" -> new ChangeCommand();
            case "COPY" -> new CopyCommand();
            case "DATE" -> new DateCommand();
            case "DELETE" -> new DeleteCommand();
            case "DIR" -> new DirCommand();
            case "DO" -> new DoCommand();
            case "DRIVE" -> new DriveCommand();
            case "DUMP" -> new DumpCommand();
            case "ERASEDIR" -> new ErasedirCommand();
            case "FIFO" -> new FifoCommand();
            case "FIXMAP" -> new FixmapCommand();
            case "FORMAT" -> new FormatCommand();
            case "GEN" -> new GenCommand();
            case "HELP" -> new HelpCommand();
            case "LABEL" -> new LabelCommand();
            case "LOGOFF" -> new LogoffCommand();
            case "LOGON" -> new LogonCommand();
            case "MASTER" -> new MasterCommand();
            case "OSLOAD" -> new OsloadCommand();
            case "PRINT" -> new PrintCommand();
            case "PRINTER" -> new PrinterCommand();
            case "QUEUE" -> new QueueCommand();
            case "RECEIVE" -> new ReceiveCommand();
            case "RENAME" -> new RenameCommand();
            case "RESET" -> new ResetCommand();
            case "SEND" -> new SendCommand();
            case "SET" -> new SetCommand();
            case "SHOW" -> new ShowCommand();
            case "TYPE" -> new TypeCommand();
            case "USER" -> new UserCommand();
            case "VERIFY" -> new VerifyCommand();
            case "ZASM" -> new ZasmCommand();
            default -> null;
        };
    }
}
