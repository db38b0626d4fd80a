import { administrations, queueNotice } from "../../jobs/mail/queue";
import type { MailSettings } from "../../jobs/mail/send";
import { runMailWorker } from "../../jobs/mail/worker";
import { repeat } from "../../jobs/repeat";
import { anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import { listCirculars } from "../circulars/list";

/** The nearest first: a server that was away for days sends only the one that is still of use. */
const reminderDays = [3, 14];

const day = 86_400_000;
const reminderPause = 60_000;

/** Safe to call at any time and from every server. An extended deadline gets reminders of its own. */
export async function remindOfDeadlines(database: Database): Promise<void> {
  for (const { id, number, stage, deadline, now } of await listCirculars({
    database,
    actor: anyone,
  })) {
    const days = reminderDays.find((each) => deadline.getTime() - now.getTime() <= each * day);
    if (stage !== "open" || !days) continue;
    await queueNotice(
      database,
      administrations,
      `reminder ${id} ${days} ${deadline.toISOString()}`,
      {
        subjectKey: "notices.reminder.subject",
        textKey: "notices.reminder.text",
        values: { number, days, deadline: deadline.toISOString() },
        path: `/circulars/${id}`,
      },
    );
  }
}

/** Queues reminders, and with `mail` sends what is queued, until the function that it gives is called. */
export function startNotices(database: Database, mail?: MailSettings): () => Promise<void> {
  const stopping = new AbortController();
  const running = Promise.all([
    repeat(stopping.signal, reminderPause, () => remindOfDeadlines(database)),
    runMailWorker(database, stopping.signal, mail),
  ]);
  return async () => {
    stopping.abort();
    await running;
  };
}
