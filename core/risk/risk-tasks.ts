// PLACEHOLDER
export const riskTasks = {};
