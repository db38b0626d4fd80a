import { isLocale, type Locale } from "./catalogue";

/** The first language of an Accept-Language header that the interface has. */
export function negotiateLocale(header: string | null): Locale {
  const wishes = (header ?? "").split(",").map((wish) => ({
    language: wish.trim().toLowerCase().split(/[-;]/)[0],
    weight: Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1),
  }));
  const ranked = wishes
    .filter(({ weight }) => weight > 0)
    .sort((first, second) => second.weight - first.weight);
  return ranked.map(({ language }) => language).find(isLocale) ?? "en";
}
