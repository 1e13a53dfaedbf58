// PLACEHOLDER
export async function buildPrisma() {}
