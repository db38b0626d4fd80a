export const administrationsPath = "/accounts/administrations";

export const mailPath = "/accounts/mail";

export function userPath(email: string): string {
  return `/accounts/users/${encodeURIComponent(email)}`;
}
