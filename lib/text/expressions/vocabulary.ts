/** The words of quantities, dates, ranges, references and formulas, as patterns over folded text. */
import * as citing from "../citations/vocabulary";
import { monthNames } from "../dates";
import { latinOrdinals } from "../label";

/** One whole word. Arabic joins particles to its front, and Chinese is read a character at a time. */
function anyOf(...patterns: string[]): RegExp {
  return citing.spreadPattern(`^(?:${citing.al})(?:${patterns.join("|")})$`, "i");
}

export const operatorPattern = /^[=<>≤≥≈+−×÷±∑√]$/;

export const figurePattern = anyOf(
  String.raw`\p{N}.*|\ufffc`,
  `zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|half|quarter|twice|
    (?:thir|four|for|fif|six|seven|eigh|nine|twen)(?:teen|ty|tieth|teenth|th)|
    (?:hundred|thousand|million)(?:s|th)?|first|third|ninth|tenth`,
  `zéro|deux|trois|quatre|cinq|sept|huit|neuf|dix|onze|douze|treize|quatorze|quinze|seize|vingts?|
    trente|quarante|cinquante|soixante|cents?|mille|demie?|premi(?:er|ère)|.+ièmes?`,
  `cero|uno|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez|once|doce|trece|catorce|quince|
    (?:dieci|veint).+|(?:trei|cuare|cincue|sese|sete|oche|nove)nta|cien|.*cient[oa]s?|quinient[oa]s|
    mil|mill[oó]n(?:es)?|(?:primer|tercer|cuart|quint)[oa]?`,
  `нол[ья]|нул[ья]|один.*|одн(?:а|о|ого|ой|ому|им|у)|дв(?:а|е|ух|ум|умя)|тр(?:и|[её]х|[её]м|емя)|
    .+(?:дцат|десят)[а-я]{0,3}|(?:четыр|пят|шест|сем|вос[еь]м|девят|десят)(?:е|[её]х|[её]м|ь|и|ью)|
    сорока?|девяност[оа]|ст[оа]|двести|(?:три|четыре)ста|.+(?:[хиь]сот|[ми]стам)|тысяч.*|миллион.*|
    половин.|полутора|(?:перв|втор|треть?|четв[её]рт)(?:ый|ой|ий|ого|его|ое|ая)`,
  `صفر|[أاإ]حدى?|اثن.{1,3}|[آا]لاف|ملايين|
    (?:واحد|ثلاث|[أا]ربع|خمس|ست|سبع|ثماني?|تسع|عشر|مائ|مئ|[أا]لف|مليون|نصف|[أا]ول|ثاني|ثالث)
    (?:ة|ا|ى|ون|ين|ان|تا?ن?|تين?|ما?ئة)?`,
  "[〇零一二三四五六七八九十百千万亿两半]",
);

export const measure = anyOf(
  citing.unit,
  `(?:kilo|mega|giga|milli|méga)?(?:hertz|hercios?|watts?|vatios?|met(?:re|er|ro)s?|mètres?)|[kMG]?bits?|
    d[eé]cibel(?:io)?s?|kelvins?|minut[eo]s?|seconde?s?|segundos?|percent|années?|mes|semanas?|horas?`,
  `день|дн[а-я]{1,3}|суток|недел[а-я]{1,3}|год[а-я]{0,2}|час(?:а|ов)?|минут.?|секунд.?|процент.{0,2}|
    (?:кило|мега|гига)?(?:герц|метр|ватт).{0,2}`,
  `(?:يوم|شهر|[أا]سبوع|سن|عام|ساع|درج|دقيق|متر)(?:ة|ا|ان|ين|تان|تين|ات)?|[أا]سابيع|[أا]عوام|شهور|
    كيلو.*|ميغا.*|غيغا.*|هرتز`,
  "[年月日天周时分秒度米里赫兹兆瓦贝倍]",
);

/** What else belongs to an expression but makes none alone: months, variables, what is cited. */
export const termPattern = anyOf(
  ...Object.values(citing.keywords),
  ...monthNames,
  ...latinOrdinals,
  String.raw`[\p{sc=Latin}\p{sc=Greek}/*·^]|[IVX]+|log|ln|sin|cos|tan|exp|max|min`,
  "Rev|WRC|CMR|ВКР|ITU|UIT|МСЭ|an|une?|una|г|[个第款条段节项号附录件表决议]",
);

/** What may stand between two parts of an expression. */
export const link = anyOf(
  citing.and,
  citing.to,
  String.raw`[^\p{L}\p{N}/*·^%°§]`,
  "of|in|the|per|at|until|but|not|than|least|most|more|less|plus|minus|up|inclusive",
  "last|derni(?:er|ère)|últim[oa]|последн.{2,3}|[أا]خير|[最后]",
  "d|l|de|du|des|le|la|les|en|par|pour|jusqu|moins|mais|pas|del|el|los|las|por|hasta|más|menos|pero",
  "в|к|на|не|но|более|менее|من|في|عن|لكل|[的之中起止以不]",
);

/** The words that open a range, and those that then lead to its other end. */
export const ranges: readonly (readonly [RegExp, RegExp])[] = [
  [anyOf("between|entre|между|بين"), anyOf(citing.and)],
  [anyOf("from|de|du|depuis|del|desde|от|с|من|从|自"), anyOf(citing.to, "until|jusqu|hasta")],
  [anyOf("在|于"), anyOf("至|到|与|和")],
];
