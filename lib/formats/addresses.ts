const safeLink = /^(?:(?:https?:\/\/|mailto:|#|\/(?!\/))[^\s\p{Cc}\\]+|\/)$/iu;

/** Never a script, a file or a network share. */
export function isSafeLink(url: string): boolean {
  return safeLink.test(url);
}

export const imageKinds = ["png", "jpeg", "gif", "webp"] as const;

const embedded = new RegExp(`^data:image/(${imageKinds.join("|")});base64,([\\w+/=]+)$`);

/** Undefined for an image at an address, which would make its reader call another host. */
export function embeddedImage(url: string): { kind: string; base64: string } | undefined {
  const match = embedded.exec(url);
  return match ? { kind: match[1], base64: match[2] } : undefined;
}
