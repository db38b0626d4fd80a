export { Bar } from "./bar";
export { DraftsProvider } from "./drafts";
export { ComposersAt, DraftsAt, RowsToComment } from "./slot";
