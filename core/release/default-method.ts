import type { Release } from "@/core/study/types";
import type { ToxicityOptions } from "@/core/toxicity/criteria";

/** The dose suits a puff or a varying rate (BP7). */
export const defaultMethod = ({ steps }: Release): ToxicityOptions["method"] =>
  steps?.length === 1 ? "concentration" : "dose";
