// PLACEHOLDER
export function PresenceAvatars() {
  return null;
}
