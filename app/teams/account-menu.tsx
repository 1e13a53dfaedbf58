// PLACEHOLDER
export function AccountMenu() {
  return null;
}
