export { Bar } from "./bar";
export { DraftsProvider } from "./drafts";
export { ComposersAt, DraftsAt } from "./slot";
