import { translatorFor } from "@/lib/messages/translate";

test("a date that a service gives in ISO form is read in the reader's own", () => {
  const values = { rule: "2004-01-01", on: "2004-12-31", from: "2005-01-01" };
  expect(translatorFor("fr")("rules.notYet", values)).toMatch(
    /Règle 2004-01-01 .* le 31 décembre 2004\. .* du 1er janvier 2005\./,
  );
  const english = translatorFor("en");
  expect(english("board.chooseDate", { dates: "2004-12-11, 2005-02-30" })).toContain(
    "(11 December 2004, 2005-02-30)",
  );
  expect(english("board.stillOpen", { deadline: "2004-11-15T16:00:00.000Z" })).toContain(
    "15 November 2004 at 16:00 UTC",
  );
});
