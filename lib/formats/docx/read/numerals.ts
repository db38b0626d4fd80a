const romanSigns = "m cm d cd c xc l xl x ix v iv i".split(" ");
const romanValues = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

function roman(number: number): string {
  let rest = number;
  return romanValues
    .map((value, place) => {
      const times = Math.floor(rest / value);
      rest %= value;
      return romanSigns[place].repeat(times);
    })
    .join("");
}

/** Word goes on from `z` to `aa` and `bb`. */
function lettered(alphabet: string): (number: number) => string {
  return (number) =>
    alphabet[(number - 1) % alphabet.length].repeat(Math.ceil(number / alphabet.length));
}

function inDigits(digits: string): (number: number) => string {
  return (number) => String(number).replace(/\d/g, (digit) => digits[Number(digit)]);
}

const chineseDigits = inDigits("〇一二三四五六七八九");

function chinese(number: number): string {
  if (number < 10 || number > 99) return chineseDigits(number);
  const [tens, units] = [Math.floor(number / 10), number % 10];
  return `${tens > 1 ? chineseDigits(tens) : ""}十${units ? chineseDigits(units) : ""}`;
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!isTeen && ["th", "st", "nd", "rd"][number % 10]) || "th"}`;
}

const latin = lettered("abcdefghijklmnopqrstuvwxyz");
const russian = lettered("абвгдежзиклмнопрстуфхцчшщыэюя");

const formats = new Map<string, (number: number) => string>([
  ["decimal", String],
  ["decimalHalfWidth", String],
  ["decimalZero", (number) => String(number).padStart(2, "0")],
  ["decimalFullWidth", inDigits("０１２３４５６７８９")],
  ["decimalEnclosedParen", (number) => `(${number})`],
  ["decimalEnclosedFullstop", (number) => `${number}.`],
  ["decimalEnclosedCircle", lettered("①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳")],
  ["numberInDash", (number) => `- ${number} -`],
  ["ordinal", ordinal],
  ["lowerLetter", latin],
  ["upperLetter", (number) => latin(number).toUpperCase()],
  ["lowerRoman", roman],
  ["upperRoman", (number) => roman(number).toUpperCase()],
  ["russianLower", russian],
  ["russianUpper", (number) => russian(number).toUpperCase()],
  ["arabicAbjad", lettered("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ")],
  ["arabicAlpha", lettered("أبتثجحخدذرزسشصضطظعغفقكلمنهوي")],
  ["chineseCounting", chinese],
  ["chineseCountingThousand", chinese],
  ["japaneseCounting", chinese],
  ["taiwaneseCountingThousand", chinese],
  ["ideographDigital", chineseDigits],
  ["ideographTraditional", lettered("甲乙丙丁戊己庚辛壬癸")],
  ["chicago", lettered("*†‡§")],
]);

const largestLettered = 780;

export function isKnownFormat(format: string): boolean {
  return formats.has(format) || format === "none" || format === "bullet";
}

/** A number in one of Word's formats, and in plain digits where that format has no form for it. */
export function numeral(number: number, format: string): string {
  if (format === "none" || format === "bullet") return "";
  const write = number > 0 && number <= largestLettered ? formats.get(format) : undefined;
  return (write ?? String)(number);
}
