import { useRouter } from "next/navigation";
import { callApi } from "@/app/api-client/call-api";
import { useAttempt } from "@/app/teams/parts/use-attempt";
import { emptyStudyFile } from "@/core/study/empty-study";
import { readStudyFile, refuseOversizedStudy } from "@/core/study/parse-study";
import type { StudyFile } from "@/core/study/types";

/** The two ways to create a study. Each opens it. */
export function useNewStudy(): { createEmpty(): void; createFromFile(): void } {
  const router = useRouter();
  const attempt = useAttempt();
  const create = async (file: StudyFile) => router.push(`/studies/${(await callApi("createStudy", {}, file)).id}`);
  const upload = async (chosen: File) => {
    refuseOversizedStudy(chosen.size);
    await create(readStudyFile(new Uint8Array(await chosen.arrayBuffer())).file);
  };
  return {
    createEmpty: () => attempt(() => create(emptyStudyFile())),
    createFromFile() {
      const input = Object.assign(document.createElement("input"), { type: "file", accept: ".json,application/json" });
      input.addEventListener("change", () => input.files?.[0] && attempt(() => upload(input.files![0]!)));
      input.click();
    },
  };
}
