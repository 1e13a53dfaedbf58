// PLACEHOLDER
export function InventoryGrid(_props: { fireId: string }) {
  return null;
}
