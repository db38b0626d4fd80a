// The program of a worker. Its one argument is its memory, in megabytes. It loads only what it is asked for.
import { answerJobs } from "../jobs/answer-jobs";

answerJobs(
  {
    conversions: async () => (await import("../jobs/conversions")).conversions,
    computations: async () => (await import("../jobs/computations")).computations,
    requests: async () => ({ answerRequest: (await import("./serve/worker-pages")).answerRequest }),
    services: async () => (await import("../services/background/connected")).connectedServices,
  },
  Number(process.argv[2]),
);
