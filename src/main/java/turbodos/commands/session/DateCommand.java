package turbodos.commands.session;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.UserCalls;

/** DATE: shows or sets the system's clock. */
public final class DateCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 3, "");
        UserCalls users = call.system().users();
        List<String> words = tail.words();
        if (!words.isEmpty()) {
            if (!words.get(0).equals("SET")) {
                throw new WrongForm("To set the clock, begin with SET.");
            }
            call.needPrivilege();
            boolean asks = words.size() == 1;
            String typed = asks ? call.ask("Date (" + Wording.date(users.now()) + "): ") : words.get(1);
            LocalDate date = typed.isEmpty() ? users.now().toLocalDate() : date(typed);
            typed = asks
                    ? call.ask("Time (" + Wording.time(users.now()) + "): ")
                    : words.size() > 2 ? words.get(2) : "";
            LocalTime time = typed.isEmpty() ? users.now().toLocalTime() : time(typed);
            if (!users.setTime(date.atTime(time))) {
                throw call.refused("Cannot set the clock", "The year must be from 1948 to 2099.");
            }
        }
        LocalDateTime now = users.now();
        call.say(now.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.US) + " " + Wording.date(now) + " "
                + Wording.time(now));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.replace(' ', '-'), format("[uuuu-M-d][d-MMM-uuuu]"));
        } catch (DateTimeParseException wrong) {
            throw new WrongForm(text + " is not a date. Write it as 05-SEP-1981 or 1981-09-05.");
        }
    }

    private static LocalTime time(String text) {
        try {
            return LocalTime.parse(text, format("H:mm[:ss]"));
        } catch (DateTimeParseException wrong) {
            throw new WrongForm(text + " is not a time. Write it as 14:30 or 14:30:59.");
        }
    }

    private static DateTimeFormatter format(String pattern) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.STRICT);
    }
}
