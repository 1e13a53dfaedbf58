// PLACEHOLDER
export function SyncStatus() {
  return null;
}
