import { explainFire } from "@/core/fire/explain-fire";

export const thermalTasks = { explainFire };
