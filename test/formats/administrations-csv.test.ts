import { readAdministrations } from "@/lib/formats/administrations-csv";

const read = (text: string) =>
  readAdministrations(text).map(({ symbol, names }) => [symbol, names]);

test.each([
  ["commas", 'symbol,en,fr\nXAA,"Alder, Isle of",Île Alder\n'],
  ["semicolons", "symbol;en;fr\nXAA;Alder, Isle of;Île Alder"],
  ["tabs", "symbol\ten\tfr\nXAA\tAlder, Isle of\tÎle Alder\n"],
  [
    "a title and empty rows",
    "Members, 2005;;\n;;\nsymbol;en;fr\n\nXAA;Alder, Isle of;Île Alder\n;;\n",
  ],
  ["other columns in another order", "FR;Region;Name;Symbol\nÎle Alder;1;Alder, Isle of;XAA\n"],
  ["stray spaces", 'symbol ; en ; fr\n XAA ;"Alder,\nIsle of"; Île\u00a0Alder \n'],
])("a list with %s gives the same administration", (_kind, text) => {
  expect(read(text)).toEqual([["XAA", { en: "Alder, Isle of", fr: "Île Alder" }]]);
});

test.each([
  ["", "heading row"],
  ["symbol,country\nXAA,Alder\n", "heading row"],
  ["Title\nsymbol,en\nXAA,Alder, Isle of\n", "Line 3"],
  ["symbol,en\nXAA,\n", "Line 2"],
  ['symbol,en\nXAA,"Alder\n', "never closed"],
])("%j is refused with its cause", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
