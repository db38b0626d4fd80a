import { escapeXml } from "../xml";

export interface FeedEntry {
  readonly title: string;
  readonly summary: string;
  readonly url: string;
  readonly updatedAt: Date;
}

interface Feed {
  readonly title: string;
  readonly language: string;
  readonly url: string;
  readonly entries: readonly FeedEntry[];
}

export function writeAtom({ title, language, url, entries }: Feed): string {
  const updatedAt = new Date(Math.max(0, ...entries.map((entry) => entry.updatedAt.getTime())));
  const written = entries.map(
    (entry) => `  <entry>
    <id>${escapeXml(entry.url)}</id>
    <link href="${escapeXml(entry.url)}"/>
    <title>${escapeXml(entry.title)}</title>
    <summary>${escapeXml(entry.summary)}</summary>
    <updated>${entry.updatedAt.toISOString()}</updated>
  </entry>
`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${language}">
  <id>${escapeXml(url)}</id>
  <link rel="self" href="${escapeXml(`${url}?lang=${language}`)}"/>
  <title>${escapeXml(title)}</title>
  <author><name>${escapeXml(title)}</name></author>
  <updated>${updatedAt.toISOString()}</updated>
${written.join("")}</feed>
`;
}
