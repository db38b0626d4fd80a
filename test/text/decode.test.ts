import { decodeText } from "@/lib/text/decode";

const text = "Règle révisée\n§ 2 « étendue »\n";
const utf16 = Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without one", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["Windows-1252", Buffer.from(text, "latin1")],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ["decomposed accents", Buffer.from(text.normalize("NFD"))],
])("a file saved with %s reads like a clean one", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test("Windows-1252 keeps its apostrophes, dashes and ligatures", () => {
  expect(decodeText(Buffer.from("l\x92\x9cuvre \x96 \x86", "latin1"))).toBe("l’œuvre – †");
});

test.each([
  ["Windows-1251", "\xcf\xf0\xe0\xe2\xe8\xeb\xe0"],
  ["Mac Roman", "proc\x8edure"],
  ["a DOS code page", "proc\x82dure"],
  ["UTF-8 that is cut in a letter", "proc\xc3\xa9dure r\xc3"],
])("a file in %s is refused with the way to save it, and never garbled", (_, bytes) => {
  expect(() => decodeText(Buffer.from(bytes, "latin1"))).toThrow(/Save it as UTF-8/);
});

test.each([
  ["%PDF-1.7", /PDF/],
  ["\xd0\xcf\x11\xe0\xa1\xb1", /old or password-protected Word/],
  ["One stray\x00 zero.", /not a text file/],
  ["PK\x03\x04", /zip/],
  ["GIF89a\x00\x00\x01\x00\x00\x01", /not a text file/],
])("a file that starts with %j is refused for what it is", (bytes, cause) => {
  expect(() => decodeText(Buffer.from(bytes, "latin1"))).toThrow(cause);
});
