// PLACEHOLDER
export const thermalTasks = {};
