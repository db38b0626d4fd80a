import type { Endpoint } from "../endpoint";

export const draftEndpoints: readonly Endpoint[] = [];
