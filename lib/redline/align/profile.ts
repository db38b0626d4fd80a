/**
 * The words and pairs of words in a text, as sorted hashes whose low bits hold their weight. It
 * says how alike two texts are far faster than comparing them would.
 */
export interface Profile {
  readonly features: Int32Array;
  /** About twice the number of letters. */
  readonly weight: number;
}

const weightBits = 31;

export function featureWeight(feature: number): number {
  return feature & weightBits;
}

function isChinese(code: number): boolean {
  return code >= 0x3400 && code <= 0x9fff;
}

function isLetter(code: number): boolean {
  if (code < 0x80) return ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57);
  if (code < 0x2000) return code >= 0xc0 && (code < 0x60c || code > 0x61f);
  return code > 0x303f && (code < 0xff00 || code > 0xff20);
}

/** Arabic vowel signs and the elongation stroke come and go between editions. */
function isOrnament(code: number): boolean {
  return code === 0x640 || (code >= 0x64b && code <= 0x652);
}

export function roomFor(text: string): number {
  return 2 * text.length + 1;
}

/** `features` is room to write in, of `roomFor(text)` or more. */
export function profileOf(text: string, features: Int32Array): Profile {
  // Every text has this first feature, so that two without a word are alike.
  features[0] = 1;
  let count = 1;
  let weight = 1;
  let previous = 0;
  let previousSize = 0;
  for (let at = 0; at < text.length;) {
    let code = text.charCodeAt(at++);
    if (!isLetter(code)) continue;
    const chinese = isChinese(code);
    let letters = 1;
    let hash = Math.imul(chinese ? code : code | 32, 0x9e3779b1);
    while (
      !chinese &&
      at < text.length &&
      isLetter((code = text.charCodeAt(at))) &&
      !isChinese(code)
    ) {
      at++;
      if (isOrnament(code)) continue;
      hash = Math.imul(hash ^ (hash >>> 15) ^ code, 0x9e3779b1);
      letters++;
    }
    const size = chinese ? 2 : Math.min(letters, weightBits);
    features[count++] = (hash & ~weightBits) | size;
    weight += size;
    if (previousSize > 0) {
      const pairSize = (size + previousSize) >> 1;
      features[count++] = (Math.imul(previous ^ (hash >>> 7), 0x85ebca6b) & ~weightBits) | pairSize;
      weight += pairSize;
    }
    previous = hash;
    previousSize = size;
  }
  return { features: features.subarray(0, count).sort(), weight };
}

function firstAtLeast(features: Int32Array, feature: number, low: number): number {
  let high = features.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (features[middle] < feature) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The weight of what both have. The cost follows the shorter one. */
export function sharedWeight(one: Profile, other: Profile): number {
  const isShorter = one.features.length < other.features.length;
  const short = isShorter ? one.features : other.features;
  const long = isShorter ? other.features : one.features;
  const leaps = long.length > 16 * short.length;
  let shared = 0;
  let at = 0;
  for (let index = 0; index < short.length; index++) {
    const feature = short[index];
    if (leaps) at = firstAtLeast(long, feature, at);
    while (at < long.length && long[at] < feature) at++;
    if (at === long.length) break;
    if (long[at] === feature) {
      shared += feature & weightBits;
      at++;
    }
  }
  return shared;
}

/** From 0 to 1. Unrelated prose in one language scores about 0.15. */
export function likeness(one: Profile, other: Profile): number {
  return (2 * sharedWeight(one, other)) / (one.weight + other.weight);
}
