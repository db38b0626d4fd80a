export const administrationsPath = "/accounts/administrations";

export function userPath(email: string): string {
  return `/accounts/users/${encodeURIComponent(email)}`;
}
