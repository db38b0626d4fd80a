import { readdirSync, readFileSync } from "node:fs";
import { IntlMessageFormat } from "intl-messageformat";
import { catalogues } from "@/lib/messages/catalogue";
import { formatDate, formatInstant } from "@/lib/messages/dates";
import { negotiateLocale } from "@/lib/messages/negotiate";
import { translatorFor } from "@/lib/messages/translate";
import { languages } from "@/lib/text/language";

function messagesOf(locale: string): [string, string][] {
  return Object.entries<Record<string, string>>(catalogues[locale]).flatMap(([area, messages]) =>
    Object.entries(messages).map(([name, message]): [string, string] => [
      `${area}.${name}`,
      message,
    ]),
  );
}

const [literal, select, pound] = [0, 5, 7];

/** The arguments that a message takes, and the cases of each choice. */
function argumentsOf(nodes): string[] {
  return nodes.flatMap(({ type, value, options = {} }) => [
    ...(type === literal || type === pound ? [] : [value]),
    ...(type === select ? Object.keys(options).map((name) => `${value}=${name}`) : []),
    ...Object.values<{ value: unknown }>(options).flatMap((option) => argumentsOf(option.value)),
  ]);
}

function signaturesOf(locale: string) {
  return Object.fromEntries(
    messagesOf(locale).map(([key, message]) => {
      const nodes = new IntlMessageFormat(message, locale, undefined, { ignoreTag: true }).getAst();
      return [key, message.trim() ? [...new Set(argumentsOf(nodes))].sort() : "empty"];
    }),
  );
}

test.each(languages.filter((language) => language !== "en"))(
  "%s has every message, with the same arguments",
  (locale) => {
    expect(signaturesOf(locale)).toEqual(signaturesOf("en"));
  },
);

test("every message is used, by its whole key or by the start of it", () => {
  const sources = ["app", "lib"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.tsx?$/.test(name) && !name.includes("generated"))
      .map((name) => readFileSync(`${folder}/${name}`, "utf8")),
  );
  const code = [...sources, readFileSync("proxy.ts", "utf8")].join("\n");
  const starts = [...code.matchAll(/`([a-z]+\.[\w.-]*)\$\{/g)].map(([, start]) => start);
  const isUsed = (key: string) =>
    code.includes(`"${key}"`) || starts.some((start) => key.startsWith(start));
  expect(
    messagesOf("en")
      .map(([key]) => key)
      .filter((key) => !isUsed(key)),
  ).toEqual([]);
});

test.each([
  ["de-CH, fr;q=0.8, en;q=0.9", "en"],
  ["zh-Hans-CN", "zh"],
  ["ar;q=0, ES", "es"],
  ["*", "en"],
])("Accept-Language: %s gives %s", (header, locale) => {
  expect(negotiateLocale(header)).toBe(locale);
});

test("dates and plurals are local", () => {
  expect(languages.map((locale) => formatDate("2005-01-01", locale).replace(/\s/g, " "))).toEqual([
    "1 يناير 2005",
    "2005年1月1日",
    "1 January 2005",
    "1er janvier 2005",
    "1 января 2005 г.",
    "1 de enero de 2005",
  ]);
  expect(formatInstant("2004-11-15T16:00:00Z", "en", { timeZone: "Asia/Tokyo" })).toMatch(
    /^16 November 2004.*01:00/,
  );
  const forms = [21, 22, 25].map((count) =>
    translatorFor("ru")("board.conflictCount", { count }).replace(/\d/g, ""),
  );
  expect(new Set(forms).size).toBe(3);
});
