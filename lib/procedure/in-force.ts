interface Dated {
  /** Versions are numbered in the order of decision. */
  readonly number: number;
  /** Null when it has been in force since an unknown date. */
  readonly appliesFrom: string | null;
}

/** On a given date, the text is the most recently decided version that applies by then. */
export function versionOn<Version extends Dated>(
  versions: readonly Version[],
  date: string,
): Version | undefined {
  return versions
    .filter(({ appliesFrom }) => appliesFrom === null || appliesFrom <= date)
    .toSorted((first, second) => first.number - second.number)
    .at(-1);
}

/** The dates after this one on which the text changes, earliest first. */
export function changesAfter(versions: readonly Dated[], date: string): string[] {
  const dates = versions.flatMap((version) => {
    const { appliesFrom } = version;
    return appliesFrom && appliesFrom > date && versionOn(versions, appliesFrom) === version
      ? appliesFrom
      : [];
  });
  return dates.sort();
}

/** The date of a decided text that does not apply yet, if a revision of it could apply sooner. */
export function broughtForward(
  baseAppliesFrom: string | null | undefined,
  effectiveDates: readonly string[],
  today: string,
): string | undefined {
  const [earliest = today] = effectiveDates.toSorted();
  const isAhead = baseAppliesFrom && baseAppliesFrom > today && baseAppliesFrom > earliest;
  return isAhead ? baseAppliesFrom : undefined;
}
