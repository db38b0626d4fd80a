import type { Resolution } from "../../../redline/resolve";
import { child, type Element, switchOf } from "./xml";

/** Which of the two texts in a file is being read. */
export interface ReadSide {
  readonly resolution: Resolution;
  /** In a circular, words struck through by hand are deleted. */
  readonly struckIsDeleted: boolean;
  /** In a circular that is marked in that way, underlined words are new. */
  readonly underlinedIsInserted?: boolean;
  readonly keepsTags?: boolean;
}

const absent = {
  accept: new Set(["w:del", "w:moveFrom", "w:cellDel"]),
  reject: new Set(["w:ins", "w:moveTo", "w:cellIns"]),
};

/** Whether this element wraps what one side lacks. */
export function isAbsence({ name }: Element, { resolution }: ReadSide): boolean {
  return absent[resolution].has(name);
}

/** LibreOffice saves the change of an equation on an empty run just before it. */
export function isAbsentEquation(
  element: Element,
  previous: Element | undefined,
  side: ReadSide,
): boolean {
  if (!/^m:oMath(?:Para)?$/.test(element.name) || !previous || !isAbsence(previous, side))
    return false;
  const [run, ...others] = previous.children;
  return (
    others.length === 0 && run?.name === "w:r" && run.children.every(({ name }) => name === "w:rPr")
  );
}

/** Whether these properties, of a paragraph mark, a row or a cell, say that one side lacks it. */
export function saysAbsent(properties: Element | undefined, side: ReadSide): boolean {
  return properties?.children.some((each) => isAbsence(each, side)) ?? false;
}

export function isTracked(properties: Element | undefined): boolean {
  const tracks = ({ name }: Element): boolean => absent.accept.has(name) || absent.reject.has(name);
  return properties?.children.some(tracks) ?? false;
}

/** An element's properties, such as `w:rPr`, as they were before a change that is rejected. */
export function propertiesOf(owner: Element, name: string, side: ReadSide): Element | undefined {
  const current = child(owner, name);
  const change = side.resolution === "reject" ? child(current, `${name}Change`) : undefined;
  return change ? child(change, name) : current;
}

export function isStruck(properties: Element | undefined): boolean {
  return Boolean(switchOf(properties, "w:strike") || switchOf(properties, "w:dstrike"));
}

/** Whether a run of a formula is marked by hand as not being on this side. */
export function isMarkedAbsent(run: Element, side: ReadSide): boolean {
  const properties = child(run, "w:rPr");
  if (isStruck(properties)) return side.struckIsDeleted && side.resolution === "accept";
  const isInserted = side.underlinedIsInserted && switchOf(properties, "w:u");
  return Boolean(isInserted) && side.resolution === "reject";
}
