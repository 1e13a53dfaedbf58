import { expose } from "comlink";
import { carryErrorsAcrossThreads } from "@/core/workers/error-transfer";
import { solverTasks } from "@/core/workers/tasks";

carryErrorsAcrossThreads();
expose(solverTasks);
