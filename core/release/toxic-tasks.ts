// PLACEHOLDER
export const toxicTasks = {};
