import { assessRisk } from "./assess-risk";
import { mergedZones } from "./merged-zones";

export const riskTasks = { assessRisk, mergedZones };
